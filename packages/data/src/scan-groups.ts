import { ParetianError } from '@paretian/core';
import type { FileSource } from './input/bytes.js';
import type { ReadControl } from './input/progress.js';
import { SINK, type Sink } from './options.js';
import {
  groupsOf,
  type FailedGroup,
  type Group,
  type GroupOptions,
  type Groups,
} from './read-groups.js';
import { Scan, type ScannedColumn, type ScanOptions } from './scan-column.js';
import { printable, quote } from './text.js';

/** How to group the rows, and where the numbers of each group go. */
export interface ScanGroupsOptions extends GroupOptions, Pick<ScanOptions, 'ordered'> {
  /** Takes the numbers of a group, a block at a time. A `ParetianError` from it fails only that group. */
  onValues: (values: Float64Array, key: string) => void;
}

/** A {@link Group} whose values were handed over and not kept. */
export interface ScannedGroup extends Omit<Group, 'column'> {
  /** What was handed over, as if it had been scanned from a file of its own. */
  column: ScannedColumn;
}

/**
 * Reads a file once and splits it as {@link readGroups} does, but hands the numbers over in blocks,
 * so that memory grows with the groups and not with their rows. The blocks of a group come in
 * order, among those of others. Discard what was handed over of a group that has an `error`.
 *
 * @throws What {@link scanColumn} throws about the file as a whole, and `limit-exceeded` for more
 * than 100,000 groups.
 * @example
 * ```ts
 * import { scanGroups } from '@paretian/data';
 *
 * const worst = new Map<string, number>();
 * const { groups } = await scanGroups('service,ms\nsearch,12\nlogin,80\nsearch,15\n', {
 *   by: 'service',
 *   onValues: (values, key) => worst.set(key, Math.max(worst.get(key) ?? 0, ...values)),
 * });
 * groups[0].column?.n; // 2
 * worst.get('search'); // 15
 * ```
 */
export async function scanGroups(
  source: FileSource,
  { onValues, ...options }: ScanGroupsOptions,
  control: ReadControl = {},
): Promise<Groups<ScannedGroup>> {
  const scans = new Map<string, Scan | ParetianError>();

  /** Takes a step of a group's scan, or gives the error that has ended it. */
  function advance<Value>(key: string, step: (scan: Scan) => Value): Value | ParetianError {
    const scan = scans.get(key) ?? open(key);
    if (scan instanceof ParetianError) return scan;
    try {
      return step(scan);
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      scans.set(key, error);
      return error;
    }
  }

  function open(key: string): Scan {
    const scan = new Scan((values) => {
      onValues(values, key);
    });
    scans.set(key, scan);
    return scan;
  }

  const sink: Sink = {
    push(values, key = '') {
      advance(printable(key), (scan) => {
        scan.push(values);
      });
    },
  };
  const settings = { ...options, [SINK]: sink };
  const read = (await groupsOf('scanGroups', source, settings, control)) as Groups;
  checkDistinct(read);
  let { rowsSkipped } = read;
  const groups = read.groups.map(({ key, column, error }): ScannedGroup | FailedGroup => {
    const outcome = advance(key, (scan) => (error ? error : scan.finish(column)));
    scans.delete(key);
    if (!(outcome instanceof ParetianError)) return { key, column: outcome };
    rowsSkipped -= column?.rowsSkipped ?? 0;
    return { key, error: outcome };
  });
  return { ...read, groups, rowsSkipped };
}

/** Blocks are told apart by their key alone. */
function checkDistinct({ by, groups }: Groups): void {
  const seen = new Set<string>();
  for (const { key } of groups) {
    if (seen.has(key)) {
      const message = `Two keys of ${quote(by)} are shown as ${quote(key)}, as one holds a control character. Rename it.`;
      throw new ParetianError('invalid-data', message);
    }
    seen.add(key);
  }
}
