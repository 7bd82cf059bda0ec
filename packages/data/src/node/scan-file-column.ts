import type { Control } from '@paretian/core';
import { scanColumn, type ScannedColumn, type ScanOptions } from '../scan-column.js';
import { sourceAt } from './read-file-column.js';

/**
 * `scanColumn` for a file, or for standard input if `path` is `-`.
 *
 * @example
 * ```ts
 * import { scanFileColumn } from '@paretian/data/node';
 * import { createTailSummary } from '@paretian/order-stats';
 *
 * const summary = createTailSummary({ size: 101 });
 * await scanFileColumn('claims.csv', { onValues: (values) => summary.push(values) });
 * ```
 */
export async function scanFileColumn(
  path: string,
  options: ScanOptions,
  control?: Control,
): Promise<ScannedColumn> {
  return scanColumn(await sourceAt(path), options, control);
}
