import type { GroupResults } from '@paretian/analysis';
import type { Estimate } from '@paretian/core';
import { formatNumber, formatPercent } from '../numbers.js';
import { summarizeResult, type SummaryCell } from './summary.js';

/** The results that a table of groups can show. */
export type ComparedGroups = GroupResults<Parameters<typeof summarizeResult>[0]>;

export type GroupTable = ReturnType<typeof tableOf>;

/** How many further groups a warning names. */
const MOST_NAMED = 6;

export const isEstimate = (value: SummaryCell['value']): value is Estimate =>
  typeof value === 'object';

/** The groups as rows, under the columns that any of them has. */
export function tableOf({ by, groups }: ComparedGroups) {
  const summaries = groups.map(({ result }) => result && summarizeResult(result));
  const cells = summaries.flatMap((summary) => summary?.cells ?? []);
  const labels = new Map(cells.map(({ name, label }) => [name, label]));
  const estimated = new Set(cells.filter(({ value }) => isEstimate(value)).map(({ name }) => name));
  const confidence = cells
    .map(({ value }) => value)
    .filter(isEstimate)
    .find(({ interval }) => interval)?.interval?.confidence;
  const subject = summaries.find(Boolean)?.subject ?? 'No group has an answer';
  return {
    by,
    subject: confidence ? `${subject}, with ${formatPercent(confidence)} intervals` : subject,
    columns: [...labels].map(([name, label]) => ({
      name,
      label,
      isEstimated: estimated.has(name),
    })),
    rows: groups.map(({ key, error }, i) => ({
      key,
      error,
      values: new Map(summaries[i]?.cells.map(({ name, value }) => [name, value])),
      warnings: summaries[i]?.warnings ?? [],
    })),
  };
}

export const shownKey = (key: string) => key || '(empty)';

export const groupCount = ({ rows, by }: GroupTable) =>
  `${formatNumber(rows.length)} ${rows.length === 1 ? 'group' : 'groups'} by ${by}`;

/** Each kind of warning once, in the words of its first group, with the others that have it. */
export function warningsByKind({ rows }: GroupTable): string[] {
  const kinds = new Map<string, { message: string; keys: Set<string> }>();
  for (const { key, warnings } of rows) {
    for (const { code, message } of warnings) {
      const kind = kinds.get(code) ?? { message, keys: new Set() };
      kinds.set(code, kind);
      kind.keys.add(shownKey(key));
    }
  }
  return [...kinds.values()].map(({ message, keys: [first, ...others] }) => {
    const rest = others.length - MOST_NAMED;
    const named = others.slice(0, MOST_NAMED).join(', ');
    const more = rest > 0 ? ` and ${formatNumber(rest)} more` : '';
    return `${first}: ${message}${named && ` (The same kind of warning: ${named}${more}.)`}`;
  });
}
