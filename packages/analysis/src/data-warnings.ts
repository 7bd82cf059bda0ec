import {
  formatTime,
  withAdvice,
  type Observations,
  type Sample,
  type Warning,
} from '@paretian/core';
import { roundingOf } from '@paretian/order-stats';
import { countWhere, rankReader, ranksOf } from './observed/rows.js';
import type { TailReading } from './tail-reading/read-tail.js';
import { listed, rounded } from './verdict/words.js';

const exact = (value: number) => rounded(value, 12);

/** One warning for each thing in the data that a single smooth law would not give. */
export function dataWarnings(
  sample: Sample | Observations,
  readings: readonly TailReading[],
  rows: Pick<Observations, 'values' | 'times' | 'spans'>,
): Warning[] {
  const ofTails = readings.flatMap((reading) => [
    wildValues(sample, reading, rows),
    ending(sample, reading),
    secondPopulation(sample, reading),
  ]);
  const ofBody =
    sample.form === 'sample' || sample.spans ? [massAtZero(sample), rounding(sample)] : [];
  return [...ofTails, ...ofBody].filter((one) => one !== undefined);
}

/** The value of this rank from the end of one side, in the units of the data. */
function valueAt(sample: Sample | Observations, side: TailReading['side'], rank: number): number {
  return rankReader(sample)(side === 'upper' ? sample.n - rank : rank - 1);
}

function wildValues(
  sample: Sample | Observations,
  { side, wild }: TailReading,
  { values: recorded, times, spans }: Pick<Observations, 'values' | 'times' | 'spans'>,
): Warning | undefined {
  if (wild === 0) return undefined;
  const next = valueAt(sample, side, wild + 1);
  const indices: number[] = [];
  recorded.forEach((value, i) => {
    if (side === 'upper' ? value > next : value < next) indices.push(i);
  });
  const place = (i: number) => (times ? formatTime(times[i]) : `number ${exact(i + 1)}`);
  const values = listed(indices.map((i) => exact(recorded[i]) + (spans ? '' : ` (${place(i)})`)));
  const [subject, pronoun] =
    wild === 1 ? [`value ${values} lies`, 'it'] : [`values ${values} lie`, 'them'];
  const message =
    `The ${subject} far beyond all the others, which end at ${rounded(next)}. The verdict on ` +
    `the ${side} tail leaves ${pronoun} out. Check ${pronoun} for a slip or a code for a missing value.`;
  return { code: 'wild-value', message, ...(!spans && { indices }) };
}

function ending(
  sample: Sample | Observations,
  { side, kind, capped, wild }: TailReading,
): Warning | undefined {
  if (kind !== 'cut-off') return undefined;
  const end = valueAt(sample, side, wild + 1);
  if (capped > 0) {
    const message =
      `${exact(capped)} values sit at a cap of ${exact(end)}, as at a policy limit or a timeout. ` +
      'The data do not show how far beyond it they would have gone.';
    const text = `To get the figures of the losses without it, use censoredAt ${end}.`;
    const advice =
      side === 'upper' && wild === 0 ? [{ option: 'censoredAt', value: end, text }] : [];
    return withAdvice({ code: 'cap', message }, advice);
  }
  const message =
    `The ${side} tail follows a power law and then ends, near ${rounded(end)}. A power law ` +
    'carried further would overstate the risk.';
  return { code: 'cut-off', message };
}

function secondPopulation(
  sample: Sample | Observations,
  reading: TailReading,
): Warning | undefined {
  const { side, secondPopulation: count } = reading;
  if (count === 0) return undefined;
  const message =
    `About ${rounded(count, 2)} values (${rounded((100 * count) / sample.n, 2)}%), ` +
    `${side === 'upper' ? 'above' : 'below'} roughly ${rounded(valueAt(sample, side, count))}, ` +
    'seem to form a second population. If you can tell the two apart, analyse each by itself.';
  return { code: 'second-population', message };
}

const MASS = { leastCount: 10, leastShare: 0.05, leastRatio: 5 };

/** Rounding puts values at 0 too, but about as many at the points next to it. */
function massAtZero(sample: Sample | Observations): Warning | undefined {
  const at = rankReader(sample);
  const [first, end] = ranksOf(sample, 0);
  const last = end - 1;
  const count = last - first + 1;
  if (count < Math.max(MASS.leastCount, MASS.leastShare * sample.n)) return undefined;
  const below = first > 0 ? first - ranksOf(sample, at(first - 1))[0] : 0;
  const above = last + 1 < sample.n ? ranksOf(sample, at(end))[1] - end : 0;
  if (count < MASS.leastRatio * Math.max(below, above)) return undefined;
  const message =
    `${exact(count)} of the ${exact(sample.n)} values are exactly 0. The risk figures count ` +
    `them, and the tail is read from the other ${exact(sample.n - count)}.`;
  return { code: 'mass-at-zero', message };
}

/** A finer step than this share of the interquartile range changes no figure. */
const LEAST_TELLING_STEP = 0.02;

/** A summary with a telling step has a row for each value, but for a few far out. */
function gridOf(sample: Sample | Observations) {
  if (sample.form === 'sample') return roundingOf(sample.sorted());
  const { spans, values, counts, n } = sample;
  const tiedShare = countWhere(sample, (row) => (counts?.[row] ?? 1) > 1) / n;
  return spans?.step ? { step: spans.step, tiedShare, distinct: values.length } : undefined;
}

function rounding(sample: Sample | Observations): Warning | undefined {
  const grid = gridOf(sample);
  if (!grid || grid.tiedShare < 0.5) return undefined;
  const at = rankReader(sample);
  const [first, end] = ranksOf(sample, 0);
  const others = sample.n - (end - first);
  const otherAt = (rank: number) => at(rank < first ? rank : rank + end - first);
  const quarter = Math.floor(others / 4);
  const spread = otherAt(others - 1 - quarter) - otherAt(quarter);
  if (grid.step < LEAST_TELLING_STEP * spread) return undefined;
  const message =
    `The values are counts or are rounded, in steps of ${rounded(grid.step, 6)}, and only ` +
    `${exact(grid.distinct)} of them differ. No figure is finer than that step.`;
  return { code: 'rounded', message };
}
