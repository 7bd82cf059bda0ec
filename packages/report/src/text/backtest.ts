import { formatTime } from '@paretian/core';
import type { Backtest, LikelihoodRatioTest } from '@paretian/risk-measures';
import { formatNumber, formatPercent } from '../numbers.js';
import { paintHeadings } from './color.js';
import { bulletList, INDENT, joinBlocks, widthOf, wrap, type TextOptions } from './layout.js';
import { describeLosses, describeOptions, labelledLines } from './result.js';

const SIGNIFICANCE = 0.05;
const MOST_DATES = 5;

/**
 * A backtest as text: the exceedances, the three tests and what they say at 5%, the periods with no
 * forecast, and the warnings.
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
export function formatBacktest(result: Backtest, options: TextOptions = {}): string {
  const width = widthOf(options);
  const { kupiec, christoffersen } = result;
  const { periods, observed, expected } = kupiec;
  const rate = formatNumber((100 * observed) / periods, 3);
  const size = `${formatNumber(result.n)} values`;
  const counts = [
    ['Period', result.dates && `${result.dates.first} to ${result.dates.last}`],
    ['Forecasts', `${formatNumber(periods)}; periods without one: ${formatNumber(result.missing)}`],
    ['Exceedances', `${formatNumber(observed)} (${rate}%); expected: ${expected.toFixed(1)}`],
    ['In succession', `${formatNumber(christoffersen.transitions[1][1])} came right after another`],
    ['Worst', worstExceedances(result)],
    ['Mean forecast', formatNumber(result.meanForecast)],
    ['Quantile score', `${formatNumber(result.quantileScore)} (less is better)`],
  ] as const;
  return joinBlocks([
    wrap(options.title ? `${options.title}: ${size}` : size, width),
    paintHeadings(
      [
        `Backtest of the value at risk at ${formatPercent(result.options.probability)}`,
        ...labelledLines(counts, width, INDENT),
      ],
      'heading',
      options,
    ),
    [
      tableRow('', 'Statistic', 'p-value'),
      testRow('rate (Kupiec, exact)', { ...kupiec, pValue: kupiec.exactPValue }),
      testRow('independence (Christoffersen)', christoffersen.independence),
      testRow('both (conditional coverage)', christoffersen.conditionalCoverage),
      ...wrap(conclusion(result), width, INDENT),
    ],
    labelledLines(
      [
        ['Losses', describeLosses(result.options.tail)],
        ['Options', describeOptions(result.options)],
      ],
      width,
    ),
    paintHeadings(
      bulletList(
        'Warnings',
        result.warnings.map(({ message }) => message),
        width,
      ),
      'caution',
      options,
    ),
  ]);
}

/** The dates of the losses that went furthest beyond their forecasts. */
function worstExceedances({ series }: Backtest): string | undefined {
  const { times, losses, forecasts, exceedances } = series;
  if (!times) return undefined;
  const excess = (i: number) => losses[i] - forecasts[i];
  const worst = exceedances
    .flatMap((isAbove, i) => (isAbove ? [i] : []))
    .sort((a, b) => excess(b) - excess(a))
    .slice(0, MOST_DATES);
  const figures = (i: number) =>
    `${formatNumber(losses[i], 3)} against ${formatNumber(forecasts[i], 3)}`;
  return worst.map((i) => `${formatTime(times[i])} (${figures(i)})`).join(', ');
}

function tableRow(label: string, statistic: string, pValue: string): string {
  return INDENT + label.padEnd(30) + statistic.padStart(10) + pValue.padStart(10);
}

function testRow(label: string, { statistic, pValue }: LikelihoodRatioTest): string {
  return tableRow(label, statistic.toFixed(2), pValue < 1e-4 ? '< 0.0001' : pValue.toFixed(4));
}

function conclusion({ kupiec, christoffersen }: Backtest): string {
  const faults = [];
  if (kupiec.exactPValue < SIGNIFICANCE) {
    faults.push(kupiec.observed > kupiec.expected ? 'too many' : 'too few');
  }
  if (christoffersen.independence.pValue < SIGNIFICANCE) faults.push('not independent');
  const at = `at ${formatPercent(SIGNIFICANCE)}`;
  if (faults.length > 0) return `Rejected ${at}: the exceedances are ${faults.join(' and ')}.`;
  return christoffersen.conditionalCoverage.pValue < SIGNIFICANCE
    ? `Rejected ${at} by the joint test, though by neither of its parts.`
    : `No test rejects the forecasts ${at}.`;
}
