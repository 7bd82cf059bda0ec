import type { Warning } from '@paretian/core';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { resolveSettings, type ReadOptions } from './options.js';
import { readRows } from './read-rows.js';
import { columnOf, type Column } from './column/results.js';

export type { Column };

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
  const notes: Warning[] = [];
  return columnOf(await readRows(source, resolveSettings(options), notes, control), notes);
}
