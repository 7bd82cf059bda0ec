import { ParetianError, type Result } from '@paretian/core';
import type { TailDependenceDetails } from '@paretian/portfolio';
import { dependenceFigures } from '../dependence/figures.js';
import {
  isTailDependence,
  listedPairs,
  matrixCells,
  pairName,
  VERDICT_MEANING,
} from '../dependence/words.js';
import { formatNumber, formatPercent } from '../numbers.js';
import { block, bullets, note, numeral, paragraph, table, withFlags } from './blocks.js';
import { chartSection } from './charts.js';
import { summaryCell } from './groups.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { commandBlock } from './source.js';
import type { Content } from './template.js';

/**
 * Tail dependence as one HTML file: for a pair, the verdict and the chart against the level; for
 * more columns, the matrix and every pair.
 *
 * @throws `invalid-data` unless the result is that of `tail-dependence`.
 * @example
 * ```ts
 * import { createColumns } from '@paretian/core';
 * import { normal } from '@paretian/laws';
 * import { tailDependence } from '@paretian/portfolio';
 * import { renderTailDependenceReport } from '@paretian/report/html';
 *
 * const [a, b, c] = [1, 2, 3].map((seed) => normal().sample(1000, { seed }));
 * const result = tailDependence.estimate(createColumns({ columns: { a, b, c } }));
 * const page = await renderTailDependenceReport(result, { title: 'Three gauges' });
 * ```
 */
export async function renderTailDependenceReport(
  result: Result<object, object>,
  options: Omit<HtmlReportOptions, 'registry'> = {},
): Promise<string> {
  if (!isTailDependence(result)) {
    throw new ParetianError('invalid-data', 'This report needs the result of tail-dependence.');
  }
  const { title = 'Tail dependence', source, figures, command, version } = options;
  const { details, n = NaN } = result;
  const [{ level, chi }] = details.pairs;
  const { tail, k } = result.options as { tail: string; k: number };
  const remarks = [...result.warnings, ...(source?.warnings ?? [])];
  const body = [
    details.verdict && paragraph(details.verdict.text),
    matrixBlock(details),
    pairTable(details),
    note(
      `Of ${formatNumber(n)} rows, a value is extreme if it ranks beyond the level ${level} in the ${tail} tail of its series. `,
      'Chi is the chance that one is extreme, given that the other is. For independent series chi-bar is 0 and eta is 1/2. ',
      `Eta rests on ${formatNumber(k)} joint extremes. The ${formatPercent(chi.interval?.confidence ?? NaN)} intervals are for this depth, not for the limit.`,
    ),
    !details.verdict && note(VERDICT_MEANING),
    bullets(remarks.map(({ message }) => withFlags(message))),
  ];
  const sections = [
    { id: 'dependence', heading: 'Tail dependence', body },
    await chartSection(figures ?? dependenceFigures(result)),
    command && { id: 'repeat', heading: 'How to repeat this', body: commandBlock(command) },
  ];
  return pageOf(title, version, sections, 'Estimates are rounded to what their error supports.');
}

function matrixBlock(details: TailDependenceDetails): Content {
  const { names } = details;
  const matrix = matrixCells(details);
  if (!matrix) return false;
  const rows = matrix.rows.map((cells, i) => ({ label: names[i], cells: cells.map(numeral) }));
  return block(matrix.heading, table(['Series', ...names], rows));
}

function pairTable(details: TailDependenceDetails): Content {
  const { heading, shown } = listedPairs(details);
  const rows = shown.map((pair) => ({
    label: pairName(pair),
    cells: [
      ...[pair.jointCount, pair.chi, pair.chiBar, pair.eta].map(summaryCell),
      pair.verdict.kind,
    ],
  }));
  const drawn = table(['Pair', 'Both extreme', 'Chi', 'Chi-bar', 'Eta', 'Limit'], rows);
  return shown.length > 1 ? block(heading, drawn) : drawn;
}
