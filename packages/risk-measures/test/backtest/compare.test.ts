import { createObservations, ParetianError } from '@paretian/core';
import { normal, normalFamily, student } from '@paretian/laws';
import { fitFilter } from '@paretian/time-series';
import { expect, test } from 'vitest';
import {
  backtest,
  compareBacktests,
  horizonRisk,
  valueAtRisk,
  withFilter,
  withHorizon,
  type LossModel,
} from '../../src/index.js';

const losses = student({ degreesOfFreedom: 3 }).sample(900, { seed: 1 });
const options = { window: 400, refitEvery: 100 };
const fixed = (name: string, scale: number, mean = 0): LossModel => ({
  name,
  fit: () => ({ quantile: (p) => mean + scale * normal().quantile(p) }),
});
const average = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

test('each entry is the backtest of that model alone', () => {
  const filtered = { ...options, filter: 'garch' } as const;
  const models = { empirical: 'empirical', gpd: 'gpd', normal: normalFamily } as const;
  const lists = { models: Object.values(models), probability: [0.99, 0.95] };
  const { levels } = compareBacktests(losses, { ...filtered, ...lists });
  expect(levels.map(({ backtests }) => backtests.length)).toEqual([3, 3]);
  for (const { probability, backtests } of levels) {
    for (const { model, backtest: result } of backtests) {
      const estimator = valueAtRisk.with({ model: models[model as keyof typeof models] });
      expect(result).toEqual(backtest(losses, { ...filtered, estimator, probability }));
    }
  }
});

test('both measures at all probabilities share one fit of a window', () => {
  let fits = 0;
  const counted: LossModel = { name: 'counted', fit: () => (fits++, normal()) };
  compareBacktests(losses, { ...options, models: [counted], probability: [0.99, 0.975] });
  expect(fits).toBe(5);
});

test('ranks by the Fissler-Ziegel score, with a Newey-West error of the difference', () => {
  const models = [fixed('narrow', 0.5), fixed('wide', 1.6)];
  const { ranking } = compareBacktests(losses, { ...options, models, probability: 0.95 }).levels[0];
  // FZ0 as its authors write it, for returns, with the normal law's figures at 5%.
  const [narrow, wide] = [0.5, 1.6].map((scale) => {
    const [v, e] = [-1.6448536269514722 * scale, -2.0627128075074257 * scale];
    return [...losses.slice(400)].map(
      (loss) => (-Number(-loss <= v) * (v + loss)) / (0.05 * e) + v / e + Math.log(-e) - 1,
    );
  });
  const differences = narrow.map((score, i) => score - wide[i]);
  const centered = differences.map((difference) => difference - average(differences));
  const products = centered.flatMap((a, s) =>
    centered.map((b, t) => a * b * Math.max(0, 1 - Math.abs(s - t) / 8)),
  );
  expect(ranking).toMatchObject({ score: 'fissler-ziegel', periods: 500 });
  const [best, other] = ranking?.models ?? [];
  expect(best.model).toBe('wide');
  expect(best.score / average(wide)).toBeCloseTo(1, 6);
  const statistic = average(differences) / Math.sqrt(average(products));
  expect((other.dieboldMariano?.statistic ?? NaN) / statistic).toBeCloseTo(1, 6);
});

test('falls back on the quantile score where a shortfall is not positive', () => {
  const models = [fixed('gains', 1, -9), fixed('same', 1), fixed('again', 1)];
  const [{ ranking, backtests }] = compareBacktests(losses, { ...options, models }).levels;
  expect(ranking?.score).toBe('quantile');
  expect(ranking?.models[0].score).toBe(backtests[0].backtest.quantileScore);
  expect(ranking?.models[1].dieboldMariano).toEqual({ statistic: 0, pValue: 1 });
});

test('scores only the periods that all models forecast, and leaves out one with none', () => {
  const failing = (name: string, failures: number): LossModel => ({
    name,
    fit() {
      if (failures-- > 0) throw new ParetianError('undefined-estimate', 'No.');
      return normal();
    },
  });
  const models = ['empirical', failing('late', 2), failing('never', 99)];
  const [{ ranking, warnings }] = compareBacktests(losses, { ...options, models }).levels;
  expect(ranking?.periods).toBe(300);
  expect(warnings.map(({ code }) => code)).toEqual(['left-out', 'missing-forecasts']);
});

test.each([
  [{ models: [] }, /"models" is empty/],
  [{ models: ['gpd', 'gpd'] }, /holds gpd twice/],
  [{ probability: [0.9, 1] }, /probability/],
])('refuses %j', (lists, message) => {
  expect(() => compareBacktests(losses, { ...options, ...lists })).toThrow(message);
});

test('a horizon holds each sum against the forecast from the window before it', () => {
  const values = losses.slice(0, 435);
  const times = values.map((_, i) => Date.UTC(2020, 0, 1 + i));
  const plan = { horizon: 10, filter: 'garch', tail: 'lower' } as const;
  const { series, options: used } = backtest(createObservations({ values, times }), {
    ...plan,
    window: 400,
  });
  expect(used.estimator.options?.model).toBe('gpd');
  expect([...(series.times ?? [])]).toEqual([times[409], times[419], times[429]]);
  expect(series.losses[1]).toBe(-values.slice(410, 420).reduce((a, b) => a + b));
  const [figures] = horizonRisk(
    values.slice(10, 410),
    { ...plan, paths: 20_000, seed: 2 },
    { wantsOnlyValue: true },
  ).figures;
  expect(series.forecasts[1]).toBe(figures.valueAtRisk?.value);
  expect(series.shortfalls?.[1]).toBe(figures.expectedShortfall?.value);
});

test.each([
  [withFilter(valueAtRisk), /has a filter of its own/],
  [withHorizon(valueAtRisk, { horizon: 10 }).with({ model: 'gpd' }), /has a horizon of its own/],
])('refuses an estimator that forecasts by itself %#', (estimator, message) => {
  expect(() => backtest(losses, { ...options, estimator })).toThrow(message);
});

test('with warm starts and a chosen variance, each forecast is that of a fresh fit', () => {
  let variance = 1;
  const returns = normal()
    .sample(606, { seed: 3 })
    .map((z) => {
      const shock = z * Math.sqrt(variance);
      variance = 0.05 + (shock < 0 ? 0.3 : 0.01) * shock ** 2 + 0.8 * variance;
      return shock;
    });
  const result = backtest(returns, { window: 600, variance: 'auto', tail: 'lower' });
  expect(result.options.filter).toBe('garch');
  expect(result.variances).toEqual({ gjr: 6 });
  const { residuals, forecast } = fitFilter(returns.slice(5, 605), { variance: 'auto' })!.details;
  const { risk } = valueAtRisk.estimate(residuals, { tail: 'lower' }).estimates;
  const fresh = forecast.volatility * risk.value - forecast.mean;
  expect(result.series.forecasts[5] / fresh).toBeCloseTo(1, 5);
});
