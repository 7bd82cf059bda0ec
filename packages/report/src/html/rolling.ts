import { warningsByKind } from '../groups/table.js';
import { formatNumber } from '../numbers.js';
import { rollingFigures } from '../rolling/figures.js';
import { windowCount, windowTable, type RollingResults } from '../rolling/table.js';
import { bullets, note, paragraph, table, withFlags } from './blocks.js';
import { chartSection } from './charts.js';
import { summaryCell } from './groups.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { commandBlock } from './source.js';

const MOST_ROWS = 40;

/**
 * Rolling estimates as one HTML file: a chart of each quantity, a table, and why any window has no
 * answer.
 *
 * @example
 * ```ts
 * import { rollingEstimates } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 * import { renderRollingReport } from '@paretian/report/html';
 * import { hill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const rolling = rollingEstimates(losses, { estimator: hill, window: 500, step: 50 });
 * const page = await renderRollingReport(rolling, { title: 'Claims' });
 * ```
 */
export async function renderRollingReport(
  rolling: RollingResults,
  options: Omit<HtmlReportOptions, 'registry'> = {},
): Promise<string> {
  const { title = 'Rolling estimates', source, figures, command, version } = options;
  const windows = windowTable(rolling);
  const { subject, columns, rows } = windows;
  const stride = Math.ceil(rows.length / MOST_ROWS);
  const shown = columns.filter(({ label }) => label !== undefined);
  const listed = rows
    .filter((_, i) => (rows.length - 1 - i) % stride === 0)
    .map(({ key, values, error }) => ({
      label: key,
      meaning: error && 'No answer',
      cells: shown.map(({ name }) => summaryCell(values.get(name))),
    }));
  const body = [
    paragraph(`${subject}.`),
    stride > 1 &&
      note(
        withFlags(
          `One window in ${formatNumber(stride)} is listed. With --csv the command prints all.`,
        ),
      ),
    table(['End', ...shown.map(({ label = '' }) => label)], listed),
  ];
  const failures = rows.map((row) => ({
    ...row,
    warnings: row.error ? [{ ...row.error, message: `No answer. ${row.error.message}` }] : [],
  }));
  const remarks = [
    ...warningsByKind({ ...windows, rows: failures }),
    ...warningsByKind(windows),
    ...(source?.warnings ?? []).map(({ message }) => message),
  ];
  const sections = [
    await chartSection(figures ?? rollingFigures(rolling)),
    remarks.length > 0
      ? { id: 'warnings', heading: 'Warnings', body: bullets(remarks.map(withFlags)) }
      : undefined,
    { id: 'windows', heading: windowCount(rolling), body },
    command && { id: 'repeat', heading: 'How to repeat this', body: commandBlock(command) },
  ];
  return pageOf(title, version, sections, 'Estimates are rounded to what their error supports.');
}
