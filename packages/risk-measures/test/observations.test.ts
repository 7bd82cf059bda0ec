import { createObservations } from '@paretian/core';
import { lognormalFamily, pareto } from '@paretian/laws';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  defineLossModel,
  exceedanceProbability,
  expectedShortfall,
  layerPremium,
  twoSidedDeviation,
  valueAtRisk,
} from '../src/index.js';

const losses = pareto({ alpha: 2.5 }).sample(3000, { seed: 4 });
const cappedAt = (cap: number) =>
  createObservations({
    values: losses.map((x) => Math.min(x, cap)),
    censored: losses.map((x) => Number(x > cap)),
  });

function expectClose(found: number | undefined, expected: number | undefined) {
  if (found === expected) return;
  expect((found ?? NaN) / (expected ?? NaN)).toBeCloseTo(1, 7);
}

describe('a table of counts', () => {
  const rounded = losses.map((x) => Math.round(50 * x) / 50);
  const values = [...new Set(rounded)];
  const counts = values.map((value) => rounded.filter((x) => x === value).length);
  const table = createObservations({ values, counts });

  it.each(['empirical', 'weissman', 'gpd', 'auto'] as const)(
    'equals its values under %s',
    (model) => {
      const measures = [
        valueAtRisk,
        expectedShortfall.with({ probability: 0.9 }),
        twoSidedDeviation.with({ r: 0.9 }),
        layerPremium.with({ retention: 1.5, limit: 4 }),
        exceedanceProbability.with({ loss: 9 }),
      ];
      for (const measure of measures) {
        const [found, expected] = [table, rounded].map(
          (data) => measure.estimate(data, { model }).estimates.risk,
        );
        expectClose(found.value, expected.value);
        expectClose(found.interval?.lower, expected.interval?.lower);
        expectClose(found.interval?.upper, expected.interval?.upper);
      }
    },
  );

  it('may hold billions', () => {
    const huge = createObservations({ values: [1, 2, 10], counts: [8e9, 1.5e9, 0.5e9] });
    expect(valueAtRisk.estimate(huge, { probability: 0.9 }).estimates.risk.value).toBe(2);
    expectClose(expectedShortfall.estimate(huge, { probability: 0.9 }).estimates.risk.value, 6);
    expectClose(exceedanceProbability.estimate(huge, { loss: 1 }).estimates.risk.value, 0.2);
    const step = (s: number) => (Math.sqrt(s) + Math.sqrt(1 - s) - 1) / 2;
    const deviation = twoSidedDeviation.estimate(huge, { r: 0.5 }).estimates.risk.value;
    expectClose(deviation, step(0.2) + 8 * step(0.05));
  });
});

describe('the Kaplan-Meier model', () => {
  it('follows the product limit, with late entries', () => {
    // At 1, 3 and 4 there are 3, 3 and 2 at risk, so S is 2/3, 4/9 and 2/9.
    const data = createObservations({
      values: [1, 2, 3, 4, 6],
      censored: [0, 1, 0, 0, 0],
      truncatedAt: [0, 0, 0, 2.5, 2.5],
    });
    expectClose(exceedanceProbability.estimate(data, { loss: 3.5 }).estimates.risk.value, 4 / 9);
    expect(valueAtRisk.estimate(data, { probability: 0.6 }).estimates.risk.value).toBe(4);
    const mean = layerPremium.estimate(data, { retention: 0 }).estimates.risk.value;
    expectClose(mean, 1 + 2 * (2 / 3) + 4 / 9 + 2 * (2 / 9));
  });

  it('gives the plain quantile and its limits below a cap', () => {
    const capped = cappedAt(8);
    const property = fc.property(fc.integer({ min: 5, max: 97 }), (percent) => {
      const [found, expected] = [capped, losses].map(
        (data) => valueAtRisk.estimate(data, { probability: percent / 100 }).estimates.risk,
      );
      expect([found.value, found.interval?.lower, found.interval?.upper]).toEqual([
        expected.value,
        expected.interval?.lower,
        expected.interval?.upper,
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  it('refuses what lies in the censored part', () => {
    expect(() => expectedShortfall.estimate(cappedAt(4))).toThrow(/known only to pass a limit/);
    expect(() => valueAtRisk.estimate(cappedAt(4))).toThrow(/known only to pass a limit/);
    expect(() => valueAtRisk.estimate(cappedAt(4), { tail: 'lower' })).toThrow(/upper tail/);
  });

  it('gives a binned quantile limits that hold its bin', () => {
    const bins = createObservations({
      values: [0, 10, 20],
      upper: [10, 20, 50],
      counts: [800, 150, 50],
    });
    const { value, interval } = valueAtRisk.estimate(bins, { probability: 0.9 }).estimates.risk;
    expect(value).toBe(15);
    expectClose(interval?.lower, 10);
    expect(interval?.upper).toBe(20);
  });
});

describe('models of incomplete data', () => {
  it("splice Weissman's tail at the censored Hill estimate", () => {
    const top = cappedAt(4).values.toSorted().reverse();
    const logs = top.subarray(0, 300).reduce((sum, x) => sum + Math.log(x / top[300]), 0);
    const gamma = logs / top.subarray(0, 300).filter((x) => x < 4).length;
    const fit = valueAtRisk.estimate(cappedAt(4), {
      model: 'weissman',
      k: 300,
      probability: 0.999,
    });
    expectClose(fit.estimates.risk.value, top[300] * 100 ** gamma);
  });

  it('choose the figure of the losses without their cap', () => {
    const { estimates, details } = valueAtRisk.estimate(cappedAt(5), { model: 'auto' });
    expect(details.choice?.model).toBe('gpd');
    expect(estimates.risk.value).toBeGreaterThan(5);
    expect(estimates.risk.interval?.lower).toBeLessThan(100 ** 0.4);
    expect(estimates.risk.interval?.upper).toBeGreaterThan(100 ** 0.4);
  });

  it('read the probability of a binned tail at its own edge', () => {
    const values = [1, 1.5, 2, 3, 5, 10, 20, 50];
    const upper = [...values.slice(1), Infinity];
    const counts = values.map((start, i) => Math.round(2000 * (start ** -1.4 - upper[i] ** -1.4)));
    const bins = createObservations({ values, upper, counts });
    const fit = valueAtRisk.estimate(bins, { model: 'auto', probability: 0.998 });
    expect(fit.estimates.risk.value / 500 ** (1 / 1.4)).toBeCloseTo(1, 0.7);
  });

  it('all describe a loss that reaches the truncation point', () => {
    const law = lognormalFamily.create({ mu: 0, sigma: 1 });
    const values = law.sample(8000, { seed: 2 }).filter((x) => x >= 2);
    const data = createObservations({ values, truncatedAt: 2 });
    for (const model of ['empirical', 'gpd', lognormalFamily] as const) {
      const fit = valueAtRisk.estimate(data, { model, probability: 0.95 });
      expect(fit.estimates.risk.value / law.isf(0.05 * law.sf(2))).toBeCloseTo(1, 0.7);
      expect(fit.details.truncatedAt).toBe(2);
    }
  });

  it('are refused unless they accept the data', () => {
    const definition = {
      name: 'exponential',
      needs: 'sample',
      fit: () => ({ law: { quantile: (p: number) => -Math.log1p(-p) } }),
    } as const;
    const data = createObservations({ values: [3, 4, 6], truncatedAt: 3 });
    const under = (model: ReturnType<typeof defineLossModel>) =>
      valueAtRisk.estimate(data, { model }).estimates.risk.value;
    expect(() => under(defineLossModel(definition))).toThrow(/cannot allow for truncated/);
    expectClose(
      under(defineLossModel({ ...definition, accepts: ['truncated'] })),
      3 + Math.log(100),
    );
  });
});
