import type { Control } from '@paretian/core';
import type { Groups } from '../read-groups.js';
import { scanGroups, type ScanGroupsOptions, type ScannedGroup } from '../scan-groups.js';
import { sourceAt } from './read-file-column.js';

/**
 * `scanGroups` for a file, or for standard input if `path` is `-`.
 *
 * @example
 * ```ts
 * import { scanFileGroups } from '@paretian/data/node';
 * import { createSummary, type Summary } from '@paretian/order-stats';
 *
 * const years = new Map<string, Summary>();
 * await scanFileGroups('prices.csv', {
 *   by: 'year',
 *   onValues: (values, key) => years.set(key, (years.get(key) ?? createSummary()).push(values)),
 * });
 * ```
 */
export async function scanFileGroups(
  path: string,
  options: ScanGroupsOptions,
  control?: Control,
): Promise<Groups<ScannedGroup>> {
  return scanGroups(await sourceAt(path), options, control);
}
