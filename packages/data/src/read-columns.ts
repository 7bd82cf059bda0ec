import type { Warning } from '@paretian/core';
import { columnsOf, type FileColumns } from './column/results.js';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { resolveSettings, type ReadOptions } from './options.js';
import { readRows } from './read-rows.js';

/** Which columns to read, and how. */
export interface ColumnsOptions extends Omit<ReadOptions, 'column' | 'beside'> {
  /** The columns of numbers, by name or by position from 1. */
  columns: readonly (string | number)[];
  /** Columns to read as text, such as a ticker or a region. */
  keys?: readonly (string | number)[];
  /**
   * Keeps a row that lacks some values, with NaN in their place. By default it is skipped.
   * Estimators refuse NaN, so fill or drop those rows first.
   */
  keepMissing?: boolean;
}

/**
 * Reads several columns of a file in one pass, row for row, with their dates. The result can be
 * given to an estimator that accepts columns.
 *
 * @throws What {@link readColumn} throws.
 * @example
 * ```ts
 * import { readColumns } from '@paretian/data';
 *
 * const text = 'date,stocks,bonds\n2024-01-04,3,30\n2024-01-03,2,NA\n2024-01-02,1,10\n';
 * const { columns, lines } = await readColumns(text, { columns: ['stocks', 'bonds'] });
 * columns.bonds; // Float64Array [10, 30]
 * lines[0]; // 4
 * ```
 */
export async function readColumns(
  source: FileSource,
  options: ColumnsOptions,
  control: ReadControl = {},
): Promise<FileColumns> {
  // A caller without types may leave out the columns.
  const { columns = [], keys, keepMissing, ...rest } = options as Partial<ColumnsOptions>;
  const settings = resolveSettings(rest, { columns, keys, keepMissing }, 'readColumns');
  const notes: Warning[] = [];
  return columnsOf(await readRows(source, settings, notes, control), notes);
}
