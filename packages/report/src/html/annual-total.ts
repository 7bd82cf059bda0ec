import { totalFigure } from '../aggregate/figures.js';
import { basisOf, partsOf, type AnnualTotalResult } from '../aggregate/words.js';
import { formatNumber } from '../numbers.js';
import {
  block,
  bullets,
  estimateCells,
  intervalHeading,
  note,
  table,
  warningLink,
  withFlags,
} from './blocks.js';
import { chartSection, withChart } from './charts.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { commandBlock } from './source.js';
import { markup } from './template.js';

/**
 * A year's total as one self-contained HTML file, with a chart of its tail.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { renderAnnualTotalReport } from '@paretian/report/html';
 * import { annualTotal } from '@paretian/risk-measures';
 *
 * const claims = pareto({ alpha: 2.5 }).sample(1000, { seed: 1 });
 * const html = await renderAnnualTotalReport(annualTotal.estimate(claims, { years: 10 }));
 * ```
 */
export async function renderAnnualTotalReport(
  result: AnnualTotalResult,
  options: HtmlReportOptions = {},
): Promise<string> {
  const { title = "A year's total", source, command, version } = options;
  const { details, warnings, n = NaN } = result;
  const tables = partsOf(result).map(({ heading, rows }) =>
    block(
      heading,
      table(
        ['Measure', 'Estimate', intervalHeading(result.options.confidence)],
        rows.map(({ label, estimate }) => ({ label, cells: estimateCells(estimate) })),
      ),
    ),
  );
  const meaning = note(
    'A year stays within the value at risk with that probability, and the expected shortfall is the mean of the years that do not. ' +
      'The intervals allow for the errors of the rate and of the severity, but not for inflation or growth.',
  );
  const facts = [['Claims', formatNumber(n)], ...basisOf(result)].map(
    ([name, fact]) => markup`<div><dt>${name}</dt><dd>${fact}</dd></div>\n`,
  );
  const cautions = [...warnings, ...(source?.warnings ?? [])].map(({ message }) =>
    withFlags(message),
  );
  const sections = [
    await withChart(
      { id: 'total', heading: 'The total', body: [tables, warningLink(cautions.length)] },
      options.figures ? undefined : totalFigure(result, details),
    ),
    {
      id: 'basis',
      heading: 'What it rests on',
      body: [markup`<dl class="facts">${facts}</dl>\n`, meaning],
    },
    await chartSection(options.figures ?? []),
    cautions.length > 0
      ? { id: 'warnings', heading: 'Warnings', body: bullets(cautions) }
      : undefined,
    command && { id: 'repeat', heading: 'How to repeat this', body: commandBlock(command) },
  ];
  return pageOf(title, version, sections, 'Claims are taken to be independent.');
}
