import type { ParetianError, Warning } from '@paretian/core';
import type { Reading, Rows } from './column/reader.js';
import { columnOf, columnsOf, completed, type Column, type FileColumns } from './column/results.js';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { badOption, resolveSettings, SINK, type ReadOptions } from './options.js';
import type { ColumnsOptions } from './read-columns.js';
import { readRows } from './read-rows.js';
import { printable } from './text.js';

/** How to group the rows, and what to read of them. */
export interface GroupOptions extends ReadOptions {
  /** A column's name or position, or else `'year'` or `'month'` of the dates. A column so named wins. */
  by: string | number;
}

/** The values of one group. */
export interface Group {
  /** The cell that its rows share, with control characters spelled out; or "2024", or "2024-01". */
  key: string;
  /** Its values, as if they had been read from a file of their own. */
  column: Column;
  /** It has none. */
  error?: undefined;
}

/** Several columns of one group. */
export interface ColumnsGroup extends Omit<Group, 'column'> {
  /** Its rows, as if they had been read from a file of their own. */
  columns: FileColumns;
}

/** A group that could not be read. The others stand. */
export interface FailedGroup extends Pick<Group, 'key'> {
  /** What reading its rows alone would have thrown. */
  error: ParetianError;
  /** It has none. */
  column?: undefined;
  /** It has none. */
  columns?: undefined;
}

/** The groups of a file. */
export interface Groups<Read = Group> {
  /** The heading of the column that the rows are grouped by, or `'year'` or `'month'`. */
  by: string;
  /** In the order in which the file first names them; years and months oldest first. */
  groups: (Read | FailedGroup)[];
  /** Rows skipped in the groups that were read, and rows that fit no group. */
  rowsSkipped: number;
  /** What concerns the whole file. Each group has its own warnings too. */
  warnings: Warning[];
}

/**
 * Reads a file once, and splits its rows by a column, or by the year or month of their dates. Each
 * group is put oldest first on its own. With `columns`, each holds what {@link readColumns} gives.
 *
 * @throws What {@link readColumn} throws about the file as a whole.
 * @example
 * ```ts
 * import { readGroups } from '@paretian/data';
 *
 * const text = 'service,ms\nsearch,12\nlogin,80\nsearch,15\n';
 * const { groups } = await readGroups(text, { by: 'service' });
 * groups.map(({ key }) => key); // ['search', 'login']
 * groups[0].column?.values; // Float64Array [12, 15]
 * ```
 */
export function readGroups(
  source: FileSource,
  options: GroupOptions & ColumnsOptions,
  control?: ReadControl,
): Promise<Groups<ColumnsGroup>>;
/** Reads one column in each group. */
export function readGroups(
  source: FileSource,
  options: GroupOptions,
  control?: ReadControl,
): Promise<Groups>;
export function readGroups(
  source: FileSource,
  options: GroupOptions,
  control: ReadControl = {},
): Promise<Groups<Group | ColumnsGroup>> {
  return groupsOf('readGroups', source, options, control);
}

/** @param owner The function to name in an error about an option. */
export async function groupsOf(
  owner: string,
  source: FileSource,
  { by, columns, keys, keepMissing, ...options }: Partial<GroupOptions & ColumnsOptions>,
  control: ReadControl,
): Promise<Groups<Group | ColumnsGroup>> {
  if (by === undefined) throw badOption(owner, 'by', 'must name a column, year or month');
  if (columns && SINK in options) throw badOption(owner, 'columns', 'cannot be scanned');
  if (!columns && (keys ?? keepMissing)) {
    throw badOption(owner, keys ? 'keys' : 'keepMissing', 'needs "columns"');
  }
  const settings = resolveSettings(options, { by, columns, keys, keepMissing }, owner);
  const notes: Warning[] = [];
  const read = await readRows<Exclude<Reading, Rows>>(source, settings, notes, control);
  const groups = read.groups.map((group) => {
    const key = printable(group.key);
    if ('error' in group) return { key, error: group.error };
    return columns
      ? { key, columns: columnsOf(group.rows, group.notes) }
      : { key, column: columnOf(group.rows, group.notes) };
  });
  return {
    by: printable(read.by),
    groups,
    rowsSkipped: read.rowsSkipped,
    warnings: completed(notes),
  };
}
