import {
  createObservations,
  describeValue,
  ParetianError,
  type GivenOptions,
  type Observations,
  type Registry,
} from '@paretian/core';
import type { Column, ReadOptions } from '@paretian/data';
import { formatNumber } from '@paretian/report';
import type { observationOptions } from './input-options.js';

/** The flags that say how the values were observed. */
export type Observed = Partial<Record<keyof GivenOptions<typeof observationOptions>, string>>;

const ANSWERS: Partial<Record<string, number>> = {
  ...{ yes: 1, y: 1, true: 1, '1': 1, '1.0': 1 },
  ...{ no: 0, n: 0, false: 0, '0': 0, '0.0': 0 },
};

/** A number on the command line is a level, and anything else names a column. */
function levelOf(text: string | undefined): number | undefined {
  return text?.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function numberColumns({ counts, binUpper, censoredAt, truncatedAt }: Observed): string[] {
  const levels = [censoredAt, truncatedAt].filter((text) => levelOf(text) === undefined);
  return [...new Set([counts, binUpper, ...levels].filter((name) => name !== undefined))];
}

/** What the reader must bring beside the values. */
export function besideOf(flags: Observed): ReadOptions['beside'] {
  const [numbers, text] = [numberColumns(flags), [flags.censored ?? []].flat()];
  return numbers.length + text.length > 0 ? { numbers, text } : undefined;
}

/** The rows as the flags describe them. An error holds the indices of the rows at fault. */
export function observationsOf(column: Column, flags: Observed): Observations {
  const { values: read, beside, times } = column;
  const cellsOf = (name?: string) => beside?.numbers[numberColumns(flags).indexOf(name ?? '')];
  /** An empty cell is a row without such a level. */
  function levelsOf(text: string | undefined, none: number): Float64Array {
    const level = levelOf(text);
    const cells = level === undefined ? cellsOf(text) : undefined;
    return read.map((_, row) =>
      cells && !Number.isNaN(cells[row]) ? cells[row] : (level ?? none),
    );
  }
  function refuse(isFaulty: (row: number) => boolean, fault: (row: number) => string): void {
    const indices = [...read.keys()].filter(isFaulty);
    if (indices.length > 0) throw new ParetianError('invalid-data', fault(indices[0]), { indices });
  }
  const shown = (cell: number) => (Number.isNaN(cell) ? 'a cell without a number' : cell);

  const [counts, answers] = [cellsOf(flags.counts), beside?.text.at(0)];
  const [limits, truncatedAt] = [
    levelsOf(flags.censoredAt, Infinity),
    levelsOf(flags.truncatedAt, -Infinity),
  ];
  const highest = read.reduce((most, value) => Math.max(most, value));
  const ends = cellsOf(flags.binUpper)?.map((end, row) =>
    Number.isNaN(end) && read[row] === highest ? Infinity : end,
  );
  const answerAt = (row: number) => (answers ? ANSWERS[answers[row].trim().toLowerCase()] : 0);
  if (counts) {
    refuse(
      (row) => !(Number.isSafeInteger(counts[row]) && counts[row] >= 0),
      (row) =>
        `The counts in "${flags.counts}" must be whole numbers from 0, not ${shown(counts[row])}.`,
    );
  }
  refuse(
    (row) => typeof answerAt(row) !== 'number',
    (row) =>
      `The censoring column "${flags.censored}" must hold yes or no (or true/false, 1/0, y/n), ` +
      `not ${describeValue(answers?.[row])}.`,
  );
  const values = read.map((value, row) => Math.min(value, limits[row]));
  refuse(
    (row) => values[row] < truncatedAt[row],
    (row) =>
      `The ${values[row] < read[row] ? 'limit' : 'value'} ${values[row]} lies below its truncation ` +
      `point ${truncatedAt[row]}, so it could not have been seen.`,
  );
  const censored = read.map((value, row) => +(answerAt(row) === 1 || value >= limits[row]));
  if (ends) {
    refuse(
      (row) => !censored[row] && !(ends[row] >= read[row]),
      (row) =>
        `The bin that starts at ${read[row]} must end there or above, not at ${shown(ends[row])}. ` +
        'Only the highest bin may have no end.',
    );
  }
  const upper = ends?.map((end, row) => (censored[row] ? values[row] : end));
  return createObservations({ values, counts, censored, upper, truncatedAt, times });
}

/** Refuses what the flags describe, for a method that is no estimator and takes plain values only. */
export function refuseObserved(
  owner: string,
  data: Float64Array | Observations,
  registry: Registry,
): void {
  if (!['counts', 'censored', 'upper', 'truncatedAt'].some((field) => field in data)) return;
  const others = registry.list({ accepts: data }).map(({ name }) => name);
  throw new ParetianError(
    'invalid-data',
    `${owner} cannot allow for counts, censoring, bins or truncation. With paretian estimate, these can: ${others.join(', ')}.`,
  );
}

/** How many of the values are of each kind. */
export interface ObservedCounts {
  readonly values: number;
  readonly censored: number;
  readonly truncated: number;
  readonly binned: number;
}

export function countObserved(all: readonly Observations[]): ObservedCounts {
  const total = (holds: (rows: Observations, row: number) => boolean) =>
    all.reduce(
      (sum, rows) =>
        rows.values.reduce(
          (n, _, row) => n + (holds(rows, row) ? (rows.counts?.[row] ?? 1) : 0),
          sum,
        ),
      0,
    );
  return {
    values: total(() => true),
    censored: total(({ censored }, row) => censored?.[row] === 1),
    truncated: total(({ truncatedAt }, row) => Number.isFinite(truncatedAt?.[row])),
    binned: total(({ upper, values }, row) => (upper ?? values)[row] > values[row]),
  };
}

export function describeObserved({ values, censored, truncated, binned }: ObservedCounts): string {
  const kinds = `${formatNumber(censored)} censored, ${formatNumber(truncated)} truncated`;
  return `${formatNumber(values)} values: ${kinds}${binned > 0 ? `, ${formatNumber(binned)} in bins` : ''}`;
}
