import { withAdvice, type Warning } from '@paretian/core';
import { looksLikePrices } from './column/hints.js';
import { MissingCodes } from './column/missing-codes.js';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { withFile } from './open-file.js';
import { resolveSettings, type ReadOptions } from './options.js';
import { printable } from './text.js';

/** One column of a file, and what was done to read it. */
export interface Column {
  /** Its heading, or "column 2" if it has none. Control characters are spelled out. */
  name: string;
  /** Finite numbers, at least one; oldest first where the rows have dates. */
  values: Float64Array;
  /** Rows with a missing value, or with an unreadable one under `skipInvalid`. */
  rowsSkipped: number;
  /** What the user should be told: skipped cells, a reversed order, a dropped totals row. */
  warnings: Warning[];
  /** Whether the values wander like prices, whose returns are what one would analyse. */
  looksLikePrices: boolean;
}

/**
 * Reads one column of numbers from delimited text, JSON, JSON Lines, xlsx or Parquet, gzipped or
 * not. It detects the format, encoding, delimiter, header, decimal mark and order of dates, and
 * holds only that column.
 *
 * @param source The file's text (not its name), its bytes, a `Blob` or `File`, or a stream of its bytes.
 * @param control A `signal` to stop it, and `onProgress` to follow it.
 * @throws `invalid-option` where the column is unknown or an option must settle an ambiguity;
 * `invalid-data` or `limit-exceeded` where the content is at fault.
 * @example
 * ```ts
 * import { readColumn } from '@paretian/data';
 *
 * const { values } = await readColumn('date;loss\n2024-01-03;2,5\n2024-01-02;1.200,75\n');
 * values; // Float64Array [1200.75, 2.5]
 * ```
 */
export async function readColumn(
  source: FileSource,
  options: ReadOptions = {},
  control: ReadControl = {},
): Promise<Column> {
  const settings = resolveSettings(options);
  const warnings: Warning[] = [];
  const { name, values, rowsSkipped } = await withFile(
    source,
    settings,
    warnings,
    control,
    async (file) => (await file.open()).read(),
  );
  warnings.push(...new MissingCodes().push(values).notes());
  return {
    name: printable(name),
    values,
    rowsSkipped,
    warnings: warnings.map((warning) => withAdvice(warning, warning.advice ?? [])),
    looksLikePrices: looksLikePrices(name, values),
  };
}
