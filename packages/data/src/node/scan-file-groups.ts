import { stat } from 'node:fs/promises';
import { ParetianError, type Control, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import type { Reading, Rows } from '../column/reader.js';
import { completed } from '../column/results.js';
import { resolveSettings, SINK, type ReadOptions } from '../options.js';
import type { GroupOptions } from '../read-groups.js';
import { readRows } from '../read-rows.js';
import type { ScannedColumn, ScanOptions } from '../scan-column.js';
import { counted, printable, quote } from '../text.js';
import { sourceAt } from './read-file-column.js';
import { scanFileColumn } from './scan-file-column.js';

/** Each group costs a pass over the file. */
const MOST_GROUPS = 100;

/** What to scan, and where the numbers of each group go. */
export interface ScanGroupsOptions extends GroupOptions, Pick<ScanOptions, 'ordered'> {
  /** Takes the numbers of a group, a block at a time. */
  onValues: (values: Float64Array, key: string) => void;
}

/** The groups of a file whose values were handed over and not kept. */
export interface ScannedGroups {
  /** The heading of the column that the rows are grouped by, or `'year'` or `'month'`. */
  by: string;
  /** Each with what was scanned, or else with what scanning its rows alone would have thrown. */
  groups: {
    /** The cell that its rows share, or its period. */
    key: string;
    /** What was handed over. */
    column?: ScannedColumn;
    /** Why it could not be read. Discard what was handed over of it. */
    error?: ParetianError;
  }[];
  /** Rows skipped in the groups that were read, and rows that fit no group. */
  rowsSkipped: number;
  /** What concerns the whole file. */
  warnings: Warning[];
}

/**
 * Splits a file as `readFileGroups` does, but hands the numbers over in blocks and keeps none. The
 * file is read once to find the groups, and then once for each.
 *
 * @throws `limit-exceeded` for more than 100 groups, and `invalid-option` for a pipe.
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises';
 * import { scanFileGroups } from '@paretian/data/node';
 *
 * await writeFile('requests.csv', 'service,ms\nsearch,12\nlogin,80\nsearch,15\n');
 * const { groups } = await scanFileGroups('requests.csv', { by: 'service', onValues() {} });
 * groups[0].column?.n; // 2
 * ```
 */
export async function scanFileGroups(
  path: string,
  { by, onValues, ...options }: ScanGroupsOptions,
  control: Control = {},
): Promise<ScannedGroups> {
  const file = await stat(path).catch(() => undefined);
  if (path === '-' || (file && !file.isFile() && !file.isDirectory())) {
    const message = 'To stream groups, the input is read once for each, so it must be a file.';
    throw new ParetianError('invalid-option', message);
  }
  let unclaimed = 0;
  const sink = { push: ({ length }: Float64Array) => void (unclaimed += length) };
  const surveying = { ...options, ordered: false, [SINK]: sink };
  const settings = resolveSettings(surveying, { by }, 'scanFileGroups');
  const notes: Warning[] = [];
  const source = await sourceAt(path);
  const found = await readRows<Exclude<Reading, Rows>>(source, settings, notes, control);
  if (found.groups.length > MOST_GROUPS) {
    const message = `At most ${MOST_GROUPS} groups can be streamed, and ${quote(found.by)} has ${counted(found.groups.length, 'group')}.`;
    const advice = [pass('where', undefined, 'to choose some of them')];
    throw new ParetianError('limit-exceeded', message, { advice });
  }

  const groups: ScannedGroups['groups'] = [];
  for (const group of found.groups) {
    const key = printable(group.key);
    try {
      if ('error' in group) throw group.error;
      const take = (values: Float64Array) => {
        onValues(values, key);
      };
      const scan = (choice: ReadOptions) =>
        scanFileColumn(
          path,
          { ...options, ...choice, column: group.rows.names[0], onValues: take },
          control,
        );
      const column = await scan(ofKey(found.by, group.key, options)).catch((error: unknown) => {
        if (!isPeriod(found.by, error)) throw error;
        return scan(ofPeriod(group.key, options));
      });
      unclaimed += group.rows.columns[0].length - column.n;
      groups.push({ key, column });
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      groups.push({ key, error });
    }
  }
  if (unclaimed !== 0 && groups.every(({ column }) => column)) {
    const message = `The groups of ${quote(found.by)} cannot be read one by one: their counts do not add up. Two keys may be one number, as 1 and 1.0 are, or the file has changed.`;
    throw new ParetianError('invalid-data', message);
  }
  const { rowsSkipped } = found;
  return { by: printable(found.by), groups, rowsSkipped, warnings: completed(notes) };
}

/** Conditions on one column are alternatives, so the key takes the place of those on its own. */
function ofKey(by: string, key: string, { where = [] }: ReadOptions): ReadOptions {
  const others = [where].flat().filter((condition) => !condition.startsWith(`${by}=`));
  return { where: [...others, `${by}=${key}`] };
}

/** A column named year or month wins, and a condition on one that is not there is a wrong option. */
const isPeriod = (by: string, error: unknown) =>
  ['year', 'month'].includes(by) &&
  error instanceof ParetianError &&
  error.code === 'invalid-option';

function ofPeriod(key: string, { from, to }: ReadOptions): ReadOptions {
  return { from: from?.startsWith(key) ? from : key, to: to?.startsWith(key) ? to : key };
}
