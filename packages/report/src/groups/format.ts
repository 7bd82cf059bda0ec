import { resolveOptions } from '@paretian/core';
import { csvLine, type Field } from '../csv.js';
import { formatNumber, roundEstimate } from '../numbers.js';
import { paintHeadings } from '../text/color.js';
import { intervalOf } from '../text/fits.js';
import {
  bulletList,
  joinBlocks,
  printable,
  widthOf,
  wrap,
  type TextOptions,
} from '../text/layout.js';
import { padded } from '../text/table.js';
import type { SummaryCell } from './summary.js';
import {
  groupCount,
  isEstimate,
  shownKey,
  tableOf,
  warningsByKind,
  type ComparedGroups,
  type GroupTable,
} from './table.js';

/** How groups are laid out as text. */
export interface GroupsTextOptions extends TextOptions {
  /** `'table'` by default. `'csv'` has every digit and every warning, and is safe in a spreadsheet. */
  readonly format?: 'table' | 'csv';
}

const FORMAT = { format: { type: 'choice', help: '', choices: ['table', 'csv'] } } as const;

/**
 * The analyses, estimates or backtests of several groups, one row a group. A row is never wrapped.
 *
 * @example
 * ```ts
 * import { runByGroup } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { formatGroups } from '@paretian/report';
 * import { hill } from '@paretian/tail-index';
 *
 * const groups = [2, 3].map((alpha) => ({ key: `line ${alpha}`, law: pareto({ alpha }) }));
 * const results = runByGroup({ by: 'line', groups }, ({ law }) =>
 *   hill.estimate(law.sample(500, { seed: 1 })),
 * );
 * const csv = formatGroups(results, { format: 'csv' });
 * ```
 */
export function formatGroups(results: ComparedGroups, options: GroupsTextOptions = {}): string {
  const table = tableOf(results);
  return formatTable('formatGroups', table, groupCount(table), options);
}

/** `count` says what the rows are, and `owner` is the function that takes the options. */
export function formatTable(
  owner: string,
  table: GroupTable,
  count: string,
  options: GroupsTextOptions,
): string {
  const { format } = resolveOptions(owner, FORMAT, { format: options.format });
  if (format === 'csv') return asCsv(table);
  const width = widthOf(options);
  const heading = [options.title, count].filter(Boolean).join(': ');
  return joinBlocks([
    [...paintHeadings(wrap(heading, width), 'heading', options), ...wrap(table.subject, width)],
    tableLines(table),
    paintHeadings(bulletList('Warnings (!)', warningsByKind(table), width), 'caution', options),
  ]);
}

function tableLines({ by, columns, rows }: GroupTable): string[] {
  const keys = padded([by, ...rows.map(({ key }) => shownKey(key))].map(printable), 'padEnd');
  const texts = columns.flatMap(({ name, label }) => {
    if (label === undefined) return [];
    const values = rows.map((row) => row.values.get(name));
    const pad = values.some((value) => typeof value === 'number') ? 'padStart' : 'padEnd';
    return [padded([label, ...values.map(cellText)].map(printable), pad)];
  });
  return keys.map((key, i) => {
    const { error, warnings = [] } = i > 0 ? rows[i - 1] : {};
    if (error) return `${key}    No answer: ${printable(error.message)}`;
    const cells = texts.map((column) => column[i]).join('  ');
    return `${key} ${warnings.length > 0 ? '!' : ' '}  ${cells}`.trimEnd();
  });
}

function cellText(value: SummaryCell['value']): string {
  if (isEstimate(value)) return roundEstimate(value).value + intervalOf(value);
  return typeof value === 'number' ? formatNumber(value) : (value ?? '-');
}

function asCsv({ by, columns, rows }: GroupTable): string {
  const headings = columns.flatMap(({ name, isEstimated }) =>
    isEstimated ? [name, `${name}Lower`, `${name}Upper`] : [name],
  );
  const lines = rows.map(({ key, values, warnings, error }) => {
    const fields = columns.flatMap(({ name, isEstimated }): Field[] => {
      const value = values.get(name);
      if (isEstimate(value)) return [value.value, value.interval?.lower, value.interval?.upper];
      return isEstimated ? [value, '', ''] : [value];
    });
    return [key, ...fields, warnings.map(({ message }) => message).join(' | '), error?.message];
  });
  return [[by, ...headings, 'warnings', 'error'], ...lines].map(csvLine).join('\n');
}
