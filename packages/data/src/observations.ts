import {
  createObservations,
  describeValue,
  ParetianError,
  type Observations,
  type OptionDeclarations,
} from '@paretian/core';
import type { ReadOptions } from './options.js';
import type { Column } from './read-column.js';

/** The declarations of the options of {@link observationsOf}, for flags and forms. */
export const observationOptions = {
  counts: { type: 'text', help: 'The column that says how many values each row stands for.' },
  censored: {
    type: 'text',
    help: 'The column that says, by yes or no, whether the true value exceeds the one given.',
  },
  censoredAt: {
    type: 'text',
    help: 'A limit, as a number or a column. Values that reach it are censored there.',
  },
  truncatedAt: {
    type: 'text',
    help: 'The level below which values were not recorded, as a number or a column.',
  },
  binUpper: {
    type: 'text',
    help: 'The column of the upper ends of bins that start at the values.',
  },
} as const satisfies OptionDeclarations;

/** How the values were observed. Each is the name of a column, or for a level also a number as text. */
export type ObservationOptions = Partial<Record<keyof typeof observationOptions, string>>;

const ANSWERS: Partial<Record<string, number>> = {
  ...{ yes: 1, y: 1, true: 1, '1': 1, '1.0': 1 },
  ...{ no: 0, n: 0, false: 0, '0': 0, '0.0': 0 },
};

/** A number is a level, and anything else names a column. */
function levelOf(text: string | undefined): number | undefined {
  return text?.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function numberColumns({
  counts,
  binUpper,
  censoredAt,
  truncatedAt,
}: ObservationOptions): string[] {
  const levels = [censoredAt, truncatedAt].filter((text) => levelOf(text) === undefined);
  return [...new Set([counts, binUpper, ...levels].filter((name) => name !== undefined))];
}

/**
 * The columns that {@link observationsOf} needs, as the `beside` option of a reader.
 *
 * @example
 * ```ts
 * import { columnsBeside } from '@paretian/data';
 *
 * columnsBeside({ censoredAt: 'limit', truncatedAt: '500' })?.numbers; // ['limit']
 * ```
 */
export function columnsBeside(options: ObservationOptions): ReadOptions['beside'] {
  const [numbers, text] = [numberColumns(options), [options.censored ?? []].flat()];
  return numbers.length + text.length > 0 ? { numbers, text } : undefined;
}

/**
 * The rows of a column as counted, censored, truncated or binned observations. Read the column with
 * the {@link columnsBeside} of the same options.
 *
 * @throws `invalid-data`, with the indices of the rows at fault.
 * @example
 * ```ts
 * import { columnsBeside, observationsOf, readColumn } from '@paretian/data';
 *
 * const options = { censoredAt: 'limit' };
 * const text = 'paid,limit\n40,100\n100,100\n70,200\n';
 * const column = await readColumn(text, { beside: columnsBeside(options) });
 * observationsOf(column, options).censored?.[1]; // 1
 * ```
 */
export function observationsOf(column: Column, options: ObservationOptions): Observations {
  const { values: read, beside, times } = column;
  const needed = columnsBeside(options);
  if (
    needed &&
    (['numbers', 'text'] as const).some((kind) => needed[kind]?.length !== beside?.[kind].length)
  ) {
    const message =
      'The column was read without those that describe it. Read it with beside: columnsBeside(options).';
    throw new ParetianError('invalid-option', message);
  }
  const cellsOf = (name?: string) => beside?.numbers[numberColumns(options).indexOf(name ?? '')];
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

  const [counts, answers] = [cellsOf(options.counts), beside?.text.at(0)];
  const [limits, truncatedAt] = [
    levelsOf(options.censoredAt, Infinity),
    levelsOf(options.truncatedAt, -Infinity),
  ];
  const highest = read.reduce((most, value) => Math.max(most, value));
  const ends = cellsOf(options.binUpper)?.map((end, row) =>
    Number.isNaN(end) && read[row] === highest ? Infinity : end,
  );
  const answerAt = (row: number) => (answers ? ANSWERS[answers[row].trim().toLowerCase()] : 0);
  if (counts) {
    refuse(
      (row) => !(Number.isSafeInteger(counts[row]) && counts[row] >= 0),
      (row) =>
        `The counts in "${options.counts}" must be whole numbers from 0, not ${shown(counts[row])}.`,
    );
  }
  refuse(
    (row) => typeof answerAt(row) !== 'number',
    (row) =>
      `The censoring column "${options.censored}" must hold yes or no (or true/false, 1/0, y/n), ` +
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
