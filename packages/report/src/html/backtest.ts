import type { Backtest, BacktestComparison, BacktestLevel } from '@paretian/risk-measures';
import { backtestFigures } from '../backtest/figures.js';
import {
  answerSection,
  exceedanceSection,
  rankingSection,
  testSection,
  verdictSection,
} from '../backtest/sections.js';
import {
  levelsOf,
  periodName,
  sharedOptionsOf,
  variancesOf,
  warningsOf,
} from '../backtest/words.js';
import { formatNumber } from '../numbers.js';
import { capitalized } from '../tables.js';
import { describeLosses, describeOptions } from '../text/result.js';
import { block, bullets, withFlags, type Section } from './blocks.js';
import { chartSection, withChart } from './charts.js';
import type { HtmlReportOptions } from './options.js';
import { pageOf } from './page.js';
import { holdingsBlock } from './contributions.js';
import { commandBlock, factList, fileFacts } from './source.js';
import { markup } from './template.js';

/**
 * A backtest, or a comparison of several, as one self-contained HTML file: the verdict and the
 * traffic light, the losses and forecasts over time, the tests, the ranking, the exceedances, and
 * the source and settings.
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { renderBacktestReport } from '@paretian/report/html';
 * import { backtest } from '@paretian/risk-measures';
 *
 * const losses = student({ degreesOfFreedom: 4 }).sample(2000, { seed: 1 });
 * const html = await renderBacktestReport(backtest(losses, { refitEvery: 50 }));
 * ```
 */
export async function renderBacktestReport(
  result: Backtest | BacktestComparison,
  options: Omit<HtmlReportOptions, 'registry'> = {},
): Promise<string> {
  const { title, figures, version } = options;
  const levels = levelsOf(result);
  const cautions = warningsOf(levels).map(({ message }) => withFlags(message));
  const own = figures ? [] : backtestFigures(levels);
  const sections = [
    await withChart(answerSection(levels), own.at(0)),
    verdictSection(levels),
    await chartSection(figures ?? own.slice(1)),
    testSection(levels),
    rankingSection(levels),
    exceedanceSection(levels),
    cautions.length > 0
      ? { id: 'warnings', heading: 'Warnings', body: bullets(cautions) }
      : undefined,
    settingsSection(levels, options),
  ];
  const footnote =
    'A model that is not rejected is not thereby shown to be right: with few exceedances, the ' +
    'tests have little power. The plus factor is that of the Basel framework of 1996.';
  return pageOf(title ? `Backtest: ${title}` : 'Backtest', version, sections, footnote);
}

function settingsSection(
  levels: readonly BacktestLevel[],
  { source = {}, command }: HtmlReportOptions,
): Section {
  const [{ backtest }] = levels[0].backtests;
  const { window, refitEvery, tail, filter, horizon = 1 } = backtest.options;
  const last = backtest.series.losses.length - 1;
  const facts = factList([
    ...fileFacts(source),
    ['Values', formatNumber(backtest.n)],
    ['Losses', capitalized(describeLosses(tail) ?? '')],
    ['Tested', `${periodName(backtest, 0)} to ${periodName(backtest, last)}`],
    ['Period', horizon > 1 && `The sum of ${horizon} values, with no overlap`],
    ['Window', `The ${formatNumber(window)} values before a fit`],
    [
      'Refit',
      refitEvery === 1 || horizon > 1
        ? 'Every period'
        : `Every ${formatNumber(refitEvery)} periods`,
    ],
    ['Filter', filter === 'none' ? 'None' : 'GARCH volatility'],
    ['Variance', capitalized(variancesOf(backtest) ?? '')],
    ['Models', levels[0].backtests.map(({ model }) => model).join(', ')],
  ]);
  const body = [
    facts,
    source.portfolio && holdingsBlock(source.portfolio),
    bullets(source.warnings?.map(({ message }) => withFlags(message)) ?? []),
    block('Every setting', markup`<pre>${describeOptions(sharedOptionsOf(levels))}</pre>\n`),
    command && commandBlock(command),
  ];
  return { id: 'data', heading: 'Source and settings', body };
}
