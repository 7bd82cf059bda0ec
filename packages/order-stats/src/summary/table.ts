import { ParetianError } from '@paretian/core';
import { isExact } from './bins.js';
import { binsOf, type Summary } from './summary.js';

/** The heading of the first column, which marks the table and holds the version of its format. */
export const MARK = 'paretian_summary';
export const TABLE_VERSION = 1;
export const GROUP = 'group_key';
/** Just below the longest string that V8 makes. */
const MOST_CHARACTERS = 500_000_000;

/** The summary of one group of rows, or of a whole column. */
export interface GroupSummary {
  /** What its rows share, as text: `''` for NULL, and absent where the rows were not grouped. */
  readonly key?: string;
  /** Its values. */
  readonly summary: Summary;
}

/**
 * A summary, or one for each group, as the CSV text that `readSummaries` reads. It is the table
 * that the query of `summaryQuery` returns.
 *
 * @example
 * ```ts
 * import { createSummary, formatSummaries } from '@paretian/order-stats';
 *
 * const csv = formatSummaries(createSummary().push([2.5, 2.5]));
 * csv.split('\n')[3]; // '1,bin,2.5,,2'
 * ```
 */
export function formatSummaries(summaries: Summary | readonly GroupSummary[]): string {
  const groups: readonly GroupSummary[] = Array.isArray(summaries)
    ? summaries
    : [{ summary: summaries as Summary }];
  const isGrouped = groups.length !== 1 || groups[0].key !== undefined;
  if (isGrouped && groups.some(({ key }) => typeof key !== 'string')) {
    throw new ParetianError('invalid-data', 'Each of several summaries needs a "key", as text.');
  }
  const startOf = (key = '') => (isGrouped ? `${TABLE_VERSION},${quoted(key)}` : TABLE_VERSION);
  const parts = [
    `${MARK},${isGrouped ? `${GROUP},` : ''}kind,low,high,count`,
    `${startOf()},groups,,,${groups.length}`,
  ];
  let length = 0;
  for (const { key, summary } of groups) {
    const lines: string[] = [];
    const bins = binsOf('formatSummaries', summary);
    const start = startOf(key);
    const { missing, nan, infinite } = summary.leftOut;
    const rows = summary.n + missing + nan + infinite;
    for (const [kind, count] of Object.entries({ rows, missing, nan, infinite })) {
      if (count > 0 || kind === 'rows') lines.push(`${start},${kind},,,${count}`);
    }
    for (const bin of bins) {
      lines.push(`${start},bin,${bin.low},${isExact(bin) ? '' : bin.high},${bin.count}`);
    }
    const part = lines.join('\n');
    length += part.length + 1;
    if (length > MOST_CHARACTERS) {
      const message = `The summaries of ${groups.length} groups are more than 500 MB as text. Save fewer groups at a time.`;
      throw new ParetianError('limit-exceeded', message);
    }
    parts.push(part);
  }
  return `${parts.join('\n')}\n`;
}

const quoted = (key: string) => (/[",\r\n]/.test(key) ? `"${key.replaceAll('"', '""')}"` : key);
