import { groupFigures } from '../groups/figures.js';
import type { SummaryCell } from '../groups/summary.js';
import {
  groupCount,
  isEstimate,
  shownKey,
  tableOf,
  type ComparedGroups,
  type GroupTable,
} from '../groups/table.js';
import {
  block,
  bullets,
  estimateCells,
  NO_VALUE,
  numeral,
  paragraph,
  table,
  withFlags,
  type Section,
} from './blocks.js';
import { chartSection, withChart } from './charts.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { commandBlock } from './source.js';
import { markup, type Content } from './template.js';

/**
 * The analyses, estimates or backtests of several groups as one HTML file: the table, a chart of
 * each estimate with its intervals, and every warning.
 *
 * @example
 * ```ts
 * import { runByGroup } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { renderGroupsReport } from '@paretian/report/html';
 * import { hill } from '@paretian/tail-index';
 *
 * const groups = [2, 3].map((alpha) => ({ key: `line ${alpha}`, law: pareto({ alpha }) }));
 * const results = runByGroup({ by: 'line', groups }, ({ law }) =>
 *   hill.estimate(law.sample(500, { seed: 1 })),
 * );
 * const page = await renderGroupsReport(results, { title: 'Claims' });
 * ```
 */
export async function renderGroupsReport(
  results: ComparedGroups,
  options: Omit<HtmlReportOptions, 'registry'> = {},
): Promise<string> {
  const { title = 'Groups', source, figures, command, version } = options;
  const groups = tableOf(results);
  const remarks = source?.warnings?.map(({ message }) => withFlags(message)) ?? [];
  const own = figures ? [] : groupFigures(groups);
  const body = [groupTable(groups), bullets(remarks)];
  const sections = [
    await withChart({ id: 'groups', heading: groupCount(groups), body }, own.at(0)),
    await chartSection(figures ?? own.slice(1)),
    remarkSection(groups),
    command && { id: 'repeat', heading: 'How to repeat this', body: commandBlock(command) },
  ];
  return pageOf(title, version, sections, 'Estimates are rounded to what their error supports.');
}

function groupTable({ by, subject, columns, rows }: GroupTable): Content {
  const shown = columns.filter(({ label }) => label !== undefined);
  const body = rows.map(({ key, values, warnings, error }, i) => {
    const remark = error ? 'No answer' : warnings.length > 0 && String(warnings.length);
    const link = remark && markup`<a href="#group-${String(i + 1)}">${remark}</a>`;
    return {
      label: shownKey(key),
      cells: [...shown.map(({ name }) => summaryCell(values.get(name))), link],
    };
  });
  const headings = [by, ...shown.map(({ label = '' }) => label), 'Warnings'];
  return [paragraph(`${subject}.`), table(headings, body)];
}

export function summaryCell(value: SummaryCell['value']): Content {
  if (!isEstimate(value)) return typeof value === 'number' ? numeral(value) : (value ?? NO_VALUE);
  const [figure, interval] = estimateCells(value);
  return [figure, value.interval && markup`<small>${interval}</small>`];
}

function remarkSection({ rows }: GroupTable): Section | undefined {
  const body = rows.flatMap(({ key, warnings, error }, i) => {
    const items = (error ? [error] : warnings).map(({ message }) => withFlags(message));
    if (items.length === 0) return [];
    const heading = shownKey(key) + (error ? ': no answer' : '');
    return markup`<div id="group-${String(i + 1)}">${block(heading, bullets(items))}</div>`;
  });
  return body.length > 0 ? { id: 'warnings', heading: 'Warnings', body } : undefined;
}
