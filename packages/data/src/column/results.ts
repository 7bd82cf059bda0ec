import { createColumns, withAdvice, type Columns, type Warning } from '@paretian/core';
import { printable, quote } from '../text.js';
import { looksLikePrices } from './hints.js';
import { MissingCodes } from './missing-codes.js';
import type { Rows } from './reader.js';

/** One column of a file, and what was done to read it. */
export interface Column {
  /** Its heading, or "column 2" if it has none. Control characters are spelled out. */
  name: string;
  /** Finite numbers, at least one; oldest first where the rows have dates. */
  values: Float64Array;
  /**
   * When each value was observed, in milliseconds since 1970, where the rows have dates that can be
   * read in one way only. A time without a zone counts as UTC, and a row without a date takes that
   * of the row above it.
   */
  times?: Float64Array;
  /** The columns that the option `beside` asked for, in its order, with one entry a value. */
  beside?: {
    /** NaN stands for a cell without a number. */
    numbers: Float64Array[];
    /** The cells as they are written. */
    text: string[][];
  };
  /** The line of the file that each value stands on, from 1; in other formats, its row or record. */
  lines: Uint32Array;
  /** Rows with a missing value, or with an unreadable one under `skipInvalid`. */
  rowsSkipped: number;
  /** What the user should be told: skipped cells, a reversed order, a dropped totals row. */
  warnings: Warning[];
  /** Whether the values wander like prices, whose returns are what one would analyse. */
  looksLikePrices: boolean;
}

/** Several columns of a file, row for row, and what was done to read them. */
export interface FileColumns extends Columns {
  /** The line of the file that each row stands on, from 1; in other formats, its row or record. */
  readonly lines: Uint32Array;
  /** Rows with a missing value, or with an unreadable one under `skipInvalid`. */
  readonly rowsSkipped: number;
  /** What the user should be told: skipped cells, a reversed order, a dropped totals row. */
  readonly warnings: Warning[];
}

export function columnOf(rows: Rows, notes: readonly Warning[]): Column {
  const { names, columns, keys, times, lines, rowsSkipped } = rows;
  const [values, ...numbers] = columns;
  const text = keys.map(([, cells]) => cells);
  return {
    name: printable(names[0]),
    values,
    ...(numbers.length + text.length > 0 && { beside: { numbers, text } }),
    ...(times && { times }),
    lines,
    rowsSkipped,
    warnings: completed([...notes, ...new MissingCodes().push(values).notes()]),
    looksLikePrices: looksLikePrices(names[0], values),
  };
}

export function columnsOf(rows: Rows, notes: readonly Warning[]): FileColumns {
  const { columns, keys, times, lines, rowsSkipped } = rows;
  const names = rows.names.map(printable);
  const codes = columns.flatMap((values, at) =>
    about(names[at], new MissingCodes().push(values).notes()),
  );
  const fields = {
    form: 'columns',
    n: lines.length,
    names,
    columns: Object.fromEntries(names.map((name, at) => [name, columns[at]])),
    ...(times && { times }),
    ...(keys.length > 0 && {
      keys: Object.fromEntries(keys.map(([name, cells]) => [printable(name), cells])),
    }),
  } as const;
  // Estimators admit only what `createColumns` has made, so gaps cannot reach them.
  const hasGaps = columns.some((values) => values.includes(NaN));
  return Object.freeze({
    ...(hasGaps ? fields : createColumns(fields)),
    lines,
    rowsSkipped,
    warnings: completed([...notes, ...codes]),
  });
}

/** Notes on one of several columns, which then say which. */
export function about(name: string, notes: readonly Warning[]): Warning[] {
  return notes.map((note) =>
    withAdvice(
      { code: note.code, message: `Column ${quote(name)}: ${note.finding ?? note.message}` },
      note.advice ?? [],
    ),
  );
}

/** Warnings whose messages end with their advice. */
export function completed(notes: readonly Warning[]): Warning[] {
  return notes.map((note) => withAdvice(note, note.advice ?? []));
}
