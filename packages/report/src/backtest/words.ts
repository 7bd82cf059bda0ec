import { formatTime } from '@paretian/core';
import type {
  Backtest,
  BacktestComparison,
  BacktestLevel,
  BacktestRanking,
  TrafficLightWindow,
} from '@paretian/risk-measures';
import { formatNumber, formatPercent } from '../numbers.js';

const SIGNIFICANCE = 0.05;
const AT = 'at 5%';

/** One backtest is a comparison of one model at one probability. */
export function levelsOf(result: Backtest | BacktestComparison): BacktestLevel[] {
  if ('levels' in result) return result.levels;
  const { probability, estimator } = result.options;
  const { model = result.shortfall ? 'empirical' : estimator.name } = estimator.options ?? {};
  const name = typeof model === 'string' ? model : estimator.name;
  return [{ probability, backtests: [{ model: name, backtest: result }], warnings: [] }];
}

export const measuresOf = (result: Backtest) =>
  `${stepsOf(result)}value at risk${result.shortfall ? ' and expected shortfall' : ''} at ${formatPercent(result.options.probability)}`;

export const shownPValue = (pValue: number | undefined) =>
  pValue === undefined ? '-' : pValue < 1e-4 ? '< 0.0001' : pValue.toFixed(4);

/** The row in which the period at a position of the series ends, counted from 1. */
export const rowOf = ({ options: { window, horizon = 1 } }: Backtest, i: number) =>
  window + (i + 1) * horizon;

export const stepsOf = ({ options: { horizon = 1 } }: Backtest) =>
  horizon > 1 ? `${horizon}-step ` : '';

/** The date of the period at a position of the series, or else its row. */
export function periodName(result: Backtest, i: number): string {
  const { series } = result;
  return series.times ? formatTime(series.times[i]) : `row ${formatNumber(rowOf(result, i))}`;
}

export const exceedancesOf = ({ series }: Backtest) =>
  series.exceedances.flatMap((isAbove, i) => (isAbove ? [i] : []));

export function countOf({ kupiec: { periods, observed, expected } }: Backtest): string {
  const rate = formatNumber((100 * observed) / periods, 3);
  return `${formatNumber(observed)} (${rate}%); expected: ${expected.toFixed(1)}`;
}

export function stretchOf(result: Backtest, stretch: TrafficLightWindow): string {
  const { exceedances, periods, first, last, plusFactor } = stretch;
  const count = `${exceedances} ${exceedances === 1 ? 'exceedance' : 'exceedances'}`;
  const plus = plusFactor === undefined ? '' : `; plus factor ${plusFactor.toFixed(2)}`;
  return `${count} in ${periods} periods, ${periodName(result, first)} to ${periodName(result, last)}${plus}`;
}

/** Under a choice of the variance model, how often each was chosen. */
export function variancesOf({ variances }: Backtest): string | undefined {
  const counts = Object.entries(variances ?? {}).sort(([, a], [, b]) => b - a);
  const listed = counts.map(([name, fits]) => `${name} in ${formatNumber(fits)}`).join(', ');
  return variances && `chosen from each window: ${listed} of the fits`;
}

export function testsOf({ kupiec, christoffersen, shortfall }: Backtest) {
  const tests: { label: string; meaning: string; statistic?: number; pValue?: number }[] = [
    {
      label: 'rate (Kupiec, exact)',
      meaning: 'Is the value at risk exceeded as often as it should be?',
      statistic: kupiec.statistic,
      pValue: kupiec.exactPValue,
    },
    {
      label: 'independence (Christoffersen)',
      meaning: 'Does one exceedance make the next more likely?',
      ...christoffersen.independence,
    },
    {
      label: 'both (conditional coverage)',
      meaning: 'The two questions together.',
      ...christoffersen.conditionalCoverage,
    },
  ];
  const meaning = 'Are the losses beyond the value at risk larger than the shortfall says?';
  return shortfall
    ? [...tests, { label: 'shortfall (Acerbi-Szekely)', meaning, ...shortfall }]
    : tests;
}

export const rejects = (pValue: number | undefined) =>
  pValue !== undefined && pValue < SIGNIFICANCE;

export const isRejected = (result: Backtest) =>
  testsOf(result).some(({ pValue }) => rejects(pValue));

export function conclusionOf(result: Backtest): string {
  const { shortfall } = result;
  const ofRate = rateRejection(result);
  const excess = formatNumber(100 * (shortfall?.statistic ?? 0), 2);
  const ofShortfall =
    rejects(shortfall?.pValue) &&
    `The shortfall is rejected ${AT}: the losses beyond the value at risk were ${excess}% above it on average.`;
  return [
    ofRate ?? `No test rejects the ${ofShortfall ? 'value at risk' : 'forecasts'} ${AT}.`,
    ofShortfall,
    shortfall &&
      !('pValue' in shortfall) &&
      'There are too few exceedances to judge the shortfall.',
  ]
    .filter(Boolean)
    .join(' ');
}

function rateRejection({ kupiec, christoffersen }: Backtest): string | undefined {
  const faults = [];
  if (rejects(kupiec.exactPValue)) {
    faults.push(kupiec.observed > kupiec.expected ? 'too many' : 'too few');
  }
  if (rejects(christoffersen.independence.pValue)) faults.push('not independent');
  if (faults.length > 0) return `Rejected ${AT}: the exceedances are ${faults.join(' and ')}.`;
  if (!rejects(christoffersen.conditionalCoverage.pValue)) return undefined;
  return `Rejected ${AT} by the joint test, though by neither of its parts.`;
}

export function rankingConclusion({ score, periods, models }: BacktestRanking): string {
  const [best, ...others] = models;
  const name = score === 'quantile' ? 'quantile' : 'Fissler-Ziegel';
  const lead = `Over ${formatNumber(periods)} periods, ${best.model} has the best ${name} score.`;
  if (others.some(({ dieboldMariano }) => !dieboldMariano)) {
    return `${lead} They are too few to test the differences.`;
  }
  const worse = others.filter(({ dieboldMariano }) => rejects(dieboldMariano?.pValue));
  const names = worse.map(({ model }) => model).join(', ');
  return worse.length === 0
    ? `${lead} The Diebold-Mariano test finds no other model worse ${AT}.`
    : `${lead} The Diebold-Mariano test finds ${names} worse ${AT}.`;
}

/** The rows of a ranking, under {@link RANKING_HEADINGS}. */
export function rankingRows({ models }: BacktestRanking): string[][] {
  return models.map(({ model, score, dieboldMariano }) => [
    model,
    formatNumber(score, 5),
    dieboldMariano?.statistic.toFixed(2) ?? '-',
    shownPValue(dieboldMariano?.pValue),
  ]);
}

export const RANKING_HEADINGS = ['Model', 'Score', 'Against the best', 'p-value'];

/** Every warning once, behind the models and probabilities that have it, unless all do. */
export function warningsOf(levels: readonly BacktestLevel[]) {
  const found = new Map<string, { code: string; owners: string[] }>();
  const add = (owner: string, { code, message }: { code: string; message: string }) =>
    found.set(message, { code, owners: [...(found.get(message)?.owners ?? []), owner] });
  for (const { probability, backtests, warnings } of levels) {
    const at = levels.length > 1 ? `at ${formatPercent(probability)}` : '';
    for (const warning of warnings) add(at, warning);
    for (const { model, backtest } of backtests) {
      for (const warning of backtest.warnings) add(`${model} ${at}`.trim(), warning);
    }
  }
  const all = levels.flatMap(({ backtests }) => backtests).length;
  return [...found].map(([message, { code, owners }]) => {
    const named = owners.length < all && owners.join(', ');
    return { code, message: named ? `${named}: ${message}` : message };
  });
}

/** The options that all the backtests share. */
export function sharedOptionsOf(levels: readonly BacktestLevel[]): object {
  const all = levels.flatMap(({ backtests }) => backtests.map(({ backtest }) => backtest.options));
  if (all.length === 1) return all[0];
  const { name, options = {} } = all[0].estimator;
  const alike = Object.entries(options).filter(([option, value]) =>
    all.every((each) => JSON.stringify(each.estimator.options?.[option]) === JSON.stringify(value)),
  );
  const probability = levels.map((level) => level.probability);
  return { ...all[0], estimator: { name, options: Object.fromEntries(alike) }, probability };
}
