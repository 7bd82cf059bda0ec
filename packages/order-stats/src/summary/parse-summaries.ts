import { describeValue, ParetianError } from '@paretian/core';
import { ascending, exactRuns, totalOf, type Bin } from './bins.js';
import { combine } from './combine.js';
import { BinnedSummary, KEEP, type Summary } from './summary.js';
import { damaged, tableRow, type TableRow } from './table-row.js';
import type { GroupSummary } from './table.js';

/**
 * The summaries in the rows that a database driver returns for `summaryQuery`, one for each group,
 * in the order of their keys. The rows may come in any order, and from several queries, whose
 * summaries are then merged. For a file, use `readSummaries`.
 *
 * @throws `invalid-data` if the rows are no summary, are cut short, disagree in their counts, or
 * have a newer format version.
 * @example
 * ```ts
 * import { parseSummaries } from '@paretian/order-stats';
 *
 * const [{ summary }] = parseSummaries([
 *   { paretian_summary: 1, kind: 'groups', count: 1 },
 *   { paretian_summary: 1, kind: 'rows', count: 3 },
 *   { paretian_summary: 1, kind: 'bin', low: 2.5, high: null, count: 3 },
 * ]);
 * summary.n; // 3
 * ```
 */
export function parseSummaries(rows: Iterable<object>): GroupSummary[] {
  if (typeof rows !== 'object' || !(Symbol.iterator in Object(rows))) {
    const message = `parseSummaries takes the rows of a query, not ${describeValue(rows)}. Read text with readSummaries.`;
    throw new ParetianError('invalid-data', message);
  }
  const table = Array.from(rows, tableRow);
  const stated = ofKind(table, 'groups');
  if (stated.length === 0) throw damaged('it lacks the row that counts its groups');
  const groups = new Map<string | undefined, TableRow[]>();
  for (const row of table) {
    if (row.kind === 'groups') continue;
    if (!groups.get(row.key)?.push(row)) groups.set(row.key, [row]);
  }
  if (groups.has(undefined) && groups.size > 1) throw damaged('only some rows name a group');
  const { compare } = new Intl.Collator('en', { numeric: true });
  const summaries = [...groups]
    .sort(([a = ''], [b = '']) => compare(a, b))
    .map(([key, own]) => ({ ...(key !== undefined && { key }), summary: summaryOf(own, key) }));
  const found = ofKind(table, 'rows').length;
  if (found !== totalOf(stated)) {
    throw damaged(`its count of groups is ${totalOf(stated)}, but it holds ${found}`);
  }
  return summaries;
}

const ofKind = (rows: readonly TableRow[], kind: TableRow['kind']) =>
  rows.filter((row) => row.kind === kind);

function summaryOf(rows: readonly TableRow[], key: string | undefined): Summary {
  const subject = key === undefined ? 'it' : `the group ${describeValue(key)}`;
  const totals = ofKind(rows, 'rows');
  if (totals.length === 0) throw damaged(`${subject} lacks its count of rows`);
  const [missing, nan, infinite] = (['missing', 'nan', 'infinite'] as const).map((kind) =>
    totalOf(ofKind(rows, kind)),
  );
  const given = ofKind(rows, 'bin').sort(ascending);
  const counted = totalOf(given) + missing + nan + infinite;
  if (counted !== totalOf(totals) || !Number.isSafeInteger(counted)) {
    throw damaged(`${subject} states ${totalOf(totals)} rows, but its counts add up to ${counted}`);
  }
  // Bins overlap only where the table holds several summaries of the group.
  const layers: Bin[][] = [];
  for (const { low, high, count } of given) {
    const layer = layers.find((bins) => follows({ low, high, count }, bins[bins.length - 1]));
    if (layer) layer.push({ low, high, count });
    else if (layers.push([{ low, high, count }]) > totals.length) {
      throw damaged(`${subject} has bins that overlap at ${low}`);
    }
  }
  const bins = layers.length > 0 ? layers.reduce(combine) : [];
  const keep = Math.max(KEEP.default, ...exactRuns(bins));
  return new BinnedSummary(keep, bins, { missing, nan, infinite });
}

const follows = (bin: Bin, last: Bin) => bin.low >= last.high && ascending(last, bin) < 0;
