import type { Control } from '@paretian/core';
import { scanWith, type ScannedColumn, type ScanOptions } from '../scan-column.js';
import { readFileColumn } from './read-file-column.js';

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
export function scanFileColumn(
  path: string,
  options: ScanOptions,
  control?: Control,
): Promise<ScannedColumn> {
  return scanWith((settings) => readFileColumn(path, settings, control), options);
}
