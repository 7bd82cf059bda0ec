import type { Backtest, BacktestComparison, BacktestLevel } from '@paretian/risk-measures';
import { formatNumber, formatPercent } from '../numbers.js';
import { paintHeadings } from '../text/color.js';
import {
  bulletList,
  INDENT,
  joinBlocks,
  printable,
  widthOf,
  wrap,
  type TextOptions,
} from '../text/layout.js';
import { describeLosses, describeOptions, labelledLines } from '../text/result.js';
import { padded } from '../text/table.js';
import * as words from './words.js';

const MOST_DATES = 5;

/**
 * A backtest as text: the exceedances, the traffic light, the tests and what they say at 5%, the
 * periods with no forecast, and the warnings. A comparison of models gets a row for each, and their
 * ranking.
 *
 * @example
 * ```ts
 * import { formatBacktest } from '@paretian/report';
 * import { backtest } from '@paretian/risk-measures';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.7, scale: 0.01 }).sample(1500, { seed: 1 });
 * const result = backtest(returns, { tail: 'lower', window: 500, refitEvery: 50 });
 * const text = formatBacktest(result, { title: 'Daily returns' });
 * ```
 */
export function formatBacktest(
  result: Backtest | BacktestComparison,
  options: TextOptions = {},
): string {
  const width = widthOf(options);
  const levels = words.levelsOf(result);
  const [{ backtest: first }] = levels[0].backtests;
  const size = `${formatNumber(first.n)} values`;
  const cautions = words.warningsOf(levels).map(({ message }) => message);
  const blocks = levels.flatMap((level) => {
    const [{ backtest }] = level.backtests;
    const [top, ...rest] =
      level.backtests.length > 1 ? modelBlocks(level, width) : singleBlocks(backtest, width);
    const also = backtest.shortfall ? ' and of its expected shortfall' : '';
    const heading = `Backtest of the ${words.stepsOf(backtest)}value at risk at ${formatPercent(level.probability)}${also}`;
    return [paintHeadings([heading, ...top], 'heading', options), ...rest];
  });
  return joinBlocks([
    wrap(options.title ? `${options.title}: ${size}` : size, width),
    ...blocks,
    labelledLines(
      [
        ['Losses', describeLosses(first.options.tail)],
        ['Variance', words.variancesOf(first)],
        ['Options', describeOptions(words.sharedOptionsOf(levels))],
      ],
      width,
    ),
    paintHeadings(bulletList('Warnings', cautions, width), 'caution', options),
  ]);
}

function singleBlocks(result: Backtest, width: number): string[][] {
  const { kupiec, christoffersen, shortfall, trafficLight } = result;
  const light = (name: 'latest' | 'worst') =>
    trafficLight && `${trafficLight[name].zone}: ${words.stretchOf(result, trafficLight[name])}`;
  const gaps = `periods without one: ${formatNumber(result.missing)}`;
  const counts = [
    ['Period', result.dates && `${result.dates.first} to ${result.dates.last}`],
    ['Forecasts', `${formatNumber(kupiec.periods)}; ${gaps}`],
    ['Exceedances', words.countOf(result)],
    ['In succession', `${formatNumber(christoffersen.transitions[1][1])} came right after another`],
    ['Worst', worstExceedances(result)],
    ['Traffic light', light('latest')],
    ['At its worst', trafficLight?.latest.periods !== kupiec.periods ? light('worst') : undefined],
    ['Mean forecast', formatNumber(result.meanForecast)],
    ['Mean shortfall', shortfall && formatNumber(shortfall.meanForecast)],
    ['Quantile score', `${formatNumber(result.quantileScore)} (less is better)`],
  ] as const;
  const tests = words
    .testsOf(result)
    .map(({ label, statistic, pValue }) =>
      testRow(label, statistic?.toFixed(2) ?? '-', words.shownPValue(pValue)),
    );
  return [
    labelledLines(counts, width, INDENT),
    [
      testRow('', 'Statistic', 'p-value'),
      ...tests,
      ...wrap(words.conclusionOf(result), width, INDENT),
    ],
  ];
}

function modelBlocks({ backtests, ranking }: BacktestLevel, width: number): string[][] {
  const [{ backtest: first }] = backtests;
  const rows = backtests.map(({ model, backtest }) => [
    model,
    formatNumber(backtest.kupiec.observed),
    backtest.kupiec.expected.toFixed(1),
    backtest.trafficLight?.latest.zone ?? '-',
    ...[backtest.kupiec.exactPValue, backtest.christoffersen.independence.pValue]
      .concat(backtest.shortfall?.pValue ?? [])
      .map(words.shownPValue),
  ]);
  const headings = ['Model', 'Exceeded', 'Expected', 'Light', 'p rate', 'p indep.', 'p shortfall'];
  const verdicts = backtests.map(
    ({ model, backtest }) => [model, words.conclusionOf(backtest)] as const,
  );
  const period = first.dates && `${first.dates.first} to ${first.dates.last}`;
  return [
    [...labelledLines([['Period', period]], width, INDENT), ...columns([headings, ...rows])],
    labelledLines(verdicts, width, INDENT),
    ranking
      ? [
          ...columns([words.RANKING_HEADINGS, ...words.rankingRows(ranking)]),
          ...wrap(words.rankingConclusion(ranking), width, INDENT),
        ]
      : [],
  ];
}

function columns(rows: readonly string[][]): string[] {
  const cells = rows[0].map((_, j) =>
    padded(
      rows.map((row) => printable(row.at(j) ?? '-')),
      j === 0 ? 'padEnd' : 'padStart',
    ),
  );
  return rows.map((_, i) => INDENT + cells.map((column) => column[i]).join('  '));
}

/** The dates of the losses that went furthest beyond their forecasts. */
function worstExceedances(result: Backtest): string | undefined {
  const { times, losses, forecasts } = result.series;
  if (!times) return undefined;
  const excess = (i: number) => losses[i] - forecasts[i];
  const worst = words
    .exceedancesOf(result)
    .sort((a, b) => excess(b) - excess(a))
    .slice(0, MOST_DATES);
  const figures = (i: number) =>
    `${formatNumber(losses[i], 3)} against ${formatNumber(forecasts[i], 3)}`;
  return worst.map((i) => `${words.periodName(result, i)} (${figures(i)})`).join(', ');
}

function testRow(label: string, statistic: string, pValue: string): string {
  return INDENT + label.padEnd(30) + statistic.padStart(10) + pValue.padStart(10);
}
