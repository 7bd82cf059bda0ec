import { createObservations, type Observations } from '@paretian/core';
import { roundingOf } from '../rounding.js';
import { isExact, type Bin } from './bins.js';

/** A bin over more points of a grid than this shows its ties too faintly to matter. */
const MOST_POINTS = 16;

/**
 * Ascending bins as observations that are read evenly within each. Where all their ends lie on a
 * grid, so did the data, and they are read on it: their ties are then those of the rounding.
 */
export function observationsOf(bins: readonly Bin[]): Observations {
  const step = roundingOf(bins.flatMap(({ low, high }) => [low, high]))?.step;
  const rows: Bin[] = [];
  for (const row of bins.flatMap((bin) => rowsOf(bin, step))) {
    const last = rows.at(-1);
    if (last?.low !== row.high) rows.push(row);
    else rows[rows.length - 1] = { ...row, count: last.count + row.count };
  }
  const column = (field: keyof Bin) => Float64Array.from(rows, (row) => row[field]);
  return createObservations({
    values: Float64Array.from(rows, (row, i) => middleOf(row, step, i % 2)),
    counts: column('count'),
    spans: { least: column('low'), greatest: column('high'), step },
  });
}

/** A lone value stands in the middle of its bin, and a few points of a grid share a count evenly. */
function rowsOf(bin: Bin, step: number | undefined): Bin[] {
  const { low, high, count } = bin;
  const exactly = (value: number, times: number) => ({ low: value, high: value, count: times });
  if (isExact(bin)) return [bin];
  if (count === 1) return [exactly(middleOf(bin, step, 0), 1)];
  const steps = stepsIn(bin, step);
  if (steps === 0 || steps >= Math.min(MOST_POINTS, count)) return [bin];
  const upTo = (point: number) => Math.round((count * point) / (steps + 1));
  return Array.from({ length: steps + 1 }, (_, point) =>
    exactly(
      point === steps ? high : low + ((high - low) * point) / steps,
      upTo(point + 1) - upTo(point),
    ),
  );
}

const stepsIn = ({ low, high }: Bin, step: number | undefined) =>
  step === undefined ? 0 : Math.round((high - low) / step);

/** A middle between two points of the grid goes down and up in turn, which leaves no bias. */
function middleOf(bin: Bin, step: number | undefined, turn: number): number {
  const { low, high } = bin;
  const steps = stepsIn(bin, step);
  const offset =
    steps > 0 ? ((high - low) * Math.floor((steps + turn) / 2)) / steps : high / 2 - low / 2;
  return Math.min(high, low + offset);
}
