import { defineEstimator } from '@paretian/core';
import { normal, pareto, student } from '@paretian/laws';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  backtest,
  expectedShortfall,
  layerPremium,
  riskOf,
  shortfallTest,
  trafficLight,
  twoSidedDeviation,
  valueAtRisk,
} from '../../src/index.js';

const against = (losses: ArrayLike<number>, risk: number, shortfall: number) => ({
  losses,
  forecasts: Array.from(losses, () => risk),
  shortfalls: Array.from(losses, () => shortfall),
});

describe('shortfallTest', () => {
  test('is the mean share by which exceedances passed their shortfall, over no gap', () => {
    const result = shortfallTest({
      losses: [3, 1, 9, 2, 6, 50],
      forecasts: [2, 2, 4, 2, 1, null],
      shortfalls: [4, 4, 6, 3, 3, NaN],
    });
    expect(result).toMatchObject({ periods: 5, exceedances: 3, warnings: [] });
    expect(result.statistic).toBeCloseTo((3 / 4 + 9 / 6 + 6 / 3) / 3 - 1, 14);
  });

  test('gives no verdict on two exceedances', () => {
    const result = shortfallTest(against([0, 50, 60], 1, 2));
    expect(result.pValue).toBeUndefined();
    expect(result.warnings).toMatchObject([{ code: 'shortfall-untested' }]);
  });

  test('rejects about 5% of true claims, and a normal model of Student returns', () => {
    const law = student({ degreesOfFreedom: 4, scale: Math.SQRT1_2 });
    function rejections(claimed: ReturnType<typeof riskOf>, count: number) {
      const [risk, shortfall] = [claimed.valueAtRisk(0.975), claimed.expectedShortfall(0.975)];
      const pValues = Array.from({ length: count }, (_, seed) => {
        const series = against(law.sample(1000, { seed }), risk, shortfall);
        return shortfallTest(series, { simulations: 199, seed }).pValue ?? 1;
      });
      return pValues.filter((pValue) => pValue < 0.05).length / count;
    }
    const size = rejections(riskOf(law), 400);
    expect(size).toBeGreaterThan(0.02);
    expect(size).toBeLessThan(0.09);
    expect(rejections(riskOf(normal()), 50)).toBeGreaterThan(0.8);
  });

  test('does not depend on the unit of any period', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const series = against(normal().sample(100, { seed }), 0.5, 1.1);
      const rescaled = (values: ArrayLike<number>) => Array.from(values, (x, i) => x * 2 ** i);
      const { losses, forecasts, shortfalls } = series;
      const moved = {
        losses: rescaled(losses),
        forecasts: rescaled(forecasts),
        shortfalls: rescaled(shortfalls),
      };
      const options = { simulations: 99 };
      expect(shortfallTest(moved, options)).toEqual(shortfallTest(series, options));
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test.each([0, 1])('refutes the claim that no loss passes %d', (cap) => {
    expect(shortfallTest(against([2, 3, 4], cap, cap)).pValue).toBe(1e-4);
  });

  test.each([
    [against([1, 2], 3, 2), /index 0 the shortfall 2 lies below/],
    [against([1, NaN], 1, 2), /index 1 must be finite/],
    [against([1], NaN, 2), /No period/],
    [{ ...against([1, 2], 1, 2), losses: [1] }, /one length/],
  ])('refuses bad input %#', (series, message) => {
    expect(() => shortfallTest(series)).toThrow(message);
  });
});

describe('trafficLight', () => {
  const year = (count: number, n = 250) => Array.from({ length: n }, (_, i) => i < count);

  // Table 2 of the Basel Committee's framework for backtesting (1996).
  test.each([
    [0, 'green', 0, 0.0811],
    [4, 'green', 0, 0.8922],
    [5, 'yellow', 0.4, 0.9588],
    [6, 'yellow', 0.5, 0.9863],
    [7, 'yellow', 0.65, 0.996],
    [8, 'yellow', 0.75, 0.9989],
    [9, 'yellow', 0.85, 0.9997],
    [10, 'red', 1, 0.9999],
    [250, 'red', 1, 1],
  ])('%d exceedances are %s', (count, zone, plusFactor, cumulative) => {
    const { latest } = trafficLight(year(count));
    expect(latest).toMatchObject({ zone, plusFactor });
    expect(latest.cumulativeProbability).toBeCloseTo(cumulative, 4);
  });

  test('has binomial zones and no plus factor elsewhere', () => {
    // Of 250 at 2.5%, the cdf passes 95% at 11 and 99.99% at 17.
    const at = (count: number) => trafficLight(year(count), { probability: 0.975 }).latest;
    expect([10, 11, 16, 17].map((count) => at(count).zone).join()).toBe('green,yellow,yellow,red');
    expect(at(11).plusFactor).toBeUndefined();
    expect(trafficLight(year(0, 3)).latest).toMatchObject({ zone: 'green', periods: 3 });
  });

  test('finds the worst 250 periods with a forecast, and their dates', () => {
    const series = Array.from({ length: 700 }, (_, i) => (i === 200 ? null : i >= 100 && i < 112));
    const times = series.map((_, i) => Date.UTC(2020, 0, 1 + i));
    const { latest, worst } = trafficLight(series, {}, times);
    expect(latest).toMatchObject({ zone: 'green', first: 450, last: 699 });
    expect(worst).toMatchObject({ exceedances: 12, dates: ['2020-04-10', '2020-12-16'] });
  });
});

describe('what a backtest takes an estimator for', () => {
  const losses = student({ degreesOfFreedom: 4 }).sample(600, { seed: 1 });
  const options = { window: 400, refitEvery: 100, probability: 0.95 };
  const plugin = (truth?: (law: Parameters<typeof riskOf>[0]) => { risk: number }) =>
    defineEstimator({
      name: 'mine',
      kind: 'risk-measure',
      summary: 'A limit.',
      needs: 'sample',
      options: {},
      quantities: { risk: { help: 'The limit.', unit: 1 } },
      estimate: () => ({ estimates: { risk: 2 } }),
      truth,
    });

  test.each(['empirical', 'gpd', 'auto'] as const)('either measure tests both: %s', (model) => {
    const [byQuantile, byShortfall] = [valueAtRisk, expectedShortfall].map((measure) =>
      backtest(losses, { ...options, estimator: measure.with({ model }) }),
    );
    const first = (measure: typeof valueAtRisk) =>
      measure.estimate(losses.slice(0, 400), { model, probability: 0.95 }).estimates.risk.value;
    expect(byQuantile.series.forecasts[0]).toBe(first(valueAtRisk));
    expect(byShortfall.series.shortfalls?.[0]).toBe(first(expectedShortfall));
    expect(byShortfall.shortfall?.exceedances).toBe(byShortfall.kupiec.observed);
    if (model !== 'auto') expect(byShortfall.series).toEqual(byQuantile.series);
  });

  test('a plugin with no truth is a value at risk alone', () => {
    const result = backtest(losses, { ...options, estimator: plugin() });
    expect(result.kupiec.observed).toBe(losses.slice(400).filter((loss) => loss > 2).length);
    expect(result.shortfall).toBeUndefined();
  });

  test("a plugin's own horizon is its own, and is pointed out", () => {
    const horizon = { type: 'integer', help: 'Days.', default: 1 } as const;
    const estimator = defineEstimator({
      ...plugin(),
      options: { horizon },
      estimate: (_, given) => ({ estimates: { risk: Math.sqrt(given.horizon) } }),
      path: undefined,
      truth: undefined,
    });
    const codes = (days: number) =>
      backtest(losses, { ...options, estimator: estimator.with({ horizon: days }) }).warnings.map(
        ({ code }) => code,
      );
    expect(codes(10)).toContain('own-horizon');
    expect(codes(1)).not.toContain('own-horizon');
  });

  test.each([
    [twoSidedDeviation, /neither the value at risk nor/],
    [layerPremium.with({ retention: 2 }), /neither the value at risk nor/],
    [plugin((law) => ({ risk: riskOf(law).expectedShortfall(0.95) })), /beside the value at risk/],
  ])('another measure is refused %#', (estimator, message) => {
    expect(() => backtest(losses, { ...options, estimator })).toThrow(message);
  });

  test('a tail with no mean keeps its value at risk, and says that it has no shortfall', () => {
    const wild = pareto({ alpha: 0.5 }).sample(600, { seed: 1 });
    const result = backtest(wild, { ...options, estimator: valueAtRisk.with({ model: 'gpd' }) });
    expect(result.missing).toBe(0);
    expect(result.shortfall).toBeUndefined();
    expect(result.warnings.map(({ code }) => code)).toContain('missing-shortfalls');
  });
});
