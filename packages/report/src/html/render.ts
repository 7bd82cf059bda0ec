import type { AnyAnalysis } from '@paretian/analysis';
import type { Observations, Sample } from '@paretian/core';
import { analysisFigures, contributionFigure } from '../charts/index.js';
import { formatPercent } from '../numbers.js';
import { reportedData } from '../observed.js';
import { answerSection } from './answer.js';
import { chartSection, withChart } from './charts.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { findingSections } from './sections.js';
import { repeatSection } from './source.js';
import { warningSection } from './verdict.js';

/**
 * An analysis as one HTML file, with no script and no request to any host: the answer with its chart,
 * the verdict, what was read, the risk, the fits and tests, the charts, the warnings, and how to repeat the run. `data`
 * are the values that `analyze` was given. Titles and names are always written as text.
 *
 * @throws `invalid-data` if the analysis is of another number of values.
 * @example
 * ```ts
 * import { analyze } from '@paretian/analysis';
 * import { renderHtmlReport } from '@paretian/report/html';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5, scale: 0.01 }).sample(3000, { seed: 1 });
 * const analysis = analyze(returns, { tail: 'lower' });
 * const page = await renderHtmlReport(returns, analysis, { title: 'Daily returns' });
 * ```
 */
export async function renderHtmlReport(
  data: ArrayLike<number> | Sample | Observations,
  analysis: AnyAnalysis,
  options: HtmlReportOptions = {},
): Promise<string> {
  const sample = reportedData(data);
  const dated = 'times' in data ? data : undefined;
  const { title = 'Analysis', source, version, registry } = options;
  const { contributions = [] } = analysis;
  const split = contributions.length > 0 ? [contributionFigure(contributions)] : [];
  const figures = options.figures ?? [
    ...split.map((figure) => ({ title: figure.title, caption: figure.caption, figure })),
    ...analysisFigures(dated ?? sample, analysis, { registry, only: ['answer'] }),
    ...analysisFigures(dated ?? sample, analysis, { registry }),
  ];
  const check = figures.find((figure) => 'name' in figure && figure.name === 'answer');
  const sections = [
    await withChart(answerSection(analysis, source), check),
    ...findingSections(sample, analysis, source, dated?.times),
    await chartSection(figures.filter((figure) => figure !== check)),
    warningSection(analysis),
    repeatSection(analysis, options),
  ];

  const { dependence = 'none' } = analysis.options;
  const assumption =
    dependence === 'none' || sample.form !== 'sample'
      ? ' and the values are independent'
      : '. It allows for any dependence that was found between the values';
  const footnote =
    `A ${formatPercent(analysis.options.confidence)} interval is a range built to hold the true value in that share ` +
    `of samples, if the model is right${assumption}. Estimates are rounded to what their error supports.`;
  return pageOf(title, version, sections, footnote);
}
