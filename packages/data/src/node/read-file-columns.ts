import type { Control } from '@paretian/core';
import type { FileColumns } from '../column/results.js';
import { readColumns, type ColumnsOptions } from '../read-columns.js';
import {
  readGroups,
  type ColumnsGroup,
  type Group,
  type GroupOptions,
  type Groups,
} from '../read-groups.js';
import { sourceAt } from './read-file-column.js';

/**
 * `readColumns` for a file, or for standard input if `path` is `-`.
 *
 * @example
 * ```ts
 * import { readFileColumns } from '@paretian/data/node';
 *
 * const { columns, lines } = await readFileColumns('claims.csv', { columns: ['loss'] });
 * ```
 */
export async function readFileColumns(
  path: string,
  options: ColumnsOptions,
  control?: Control,
): Promise<FileColumns> {
  return readColumns(await sourceAt(path), options, control);
}

/**
 * `readGroups` for a file, or for standard input if `path` is `-`.
 *
 * @example
 * ```ts
 * import { readFileGroups } from '@paretian/data/node';
 *
 * const { groups } = await readFileGroups('prices.csv', { by: 'year' });
 * ```
 */
export function readFileGroups(
  path: string,
  options: GroupOptions & ColumnsOptions,
  control?: Control,
): Promise<Groups<ColumnsGroup>>;
/** Reads one column in each group. */
export function readFileGroups(
  path: string,
  options: GroupOptions,
  control?: Control,
): Promise<Groups>;
export async function readFileGroups(
  path: string,
  options: GroupOptions,
  control?: Control,
): Promise<Groups<Group | ColumnsGroup>> {
  return readGroups(await sourceAt(path), options, control);
}
