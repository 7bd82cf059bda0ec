import { describe, expect, it } from 'vitest';
import {
  analyze,
  backtest,
  createSample,
  createTailSummary,
  defaultTailIndex,
  defineEstimator,
  gpd,
  hill,
  meanExcess,
  pareto,
  pickands,
  tailOptions,
  valueAtRisk,
} from '../src/index.js';

const exact = Array.from(pareto({ alpha: 2 }).sample(4000, { seed: 3 }), (x) => 3 * x);
const rounded = exact.map(Math.round);
const mean = (values: number[]) => values.reduce((sum, x) => sum + x, 0) / values.length;
const beyond = (values: number[], level: number) => values.filter((x) => x > level);

/** The gamma of the highest likelihood, on ever finer grids of gamma over the scale. */
function bruteForceGamma(excesses: number[]): number {
  const gammaAt = (theta: number) => mean(excesses.map((z) => Math.log1p(theta * z)));
  const height = (theta: number) => -Math.log(gammaAt(theta) / theta) - gammaAt(theta);
  let best = 1 / mean(excesses);
  for (let step = 1; step > 1e-8; step /= 5) {
    const grid = Array.from({ length: 13 }, (_, i) => best * Math.exp((i - 6) * step));
    best = grid.reduce((a, b) => (height(b) > height(a) ? b : a));
  }
  return gammaAt(best);
}

describe('values equal to the threshold', () => {
  it('are no excesses of the GPD or the mean excess', () => {
    const fit = gpd.estimate(rounded, { k: 600 });
    const excesses = beyond(rounded, fit.threshold!).map((x) => x - fit.threshold!);
    expect(fit.k).toBe(excesses.length);
    expect(fit.k).toBeLessThan(600);
    expect(fit.estimates.gamma.value).toBeCloseTo(bruteForceGamma(excesses), 5);
    const { value } = meanExcess.estimate(rounded, { k: 600 }).estimates.meanExcess;
    expect(value).toBeCloseTo(mean(excesses), 10);
  });

  it('do not mislead the default index, however coarse the rounding', () => {
    const covering = Array.from({ length: 40 }, (_, seed) => {
      const whole = pareto({ alpha: 2 }).sample(5000, { seed }).map(Math.round);
      const { lower, upper } = defaultTailIndex(whole).estimates.gamma.interval!;
      return lower < 0.5 && upper > 0.5;
    });
    expect(covering.filter(Boolean).length).toBeGreaterThanOrEqual(35);
  });

  it('are counted apart in pooled tails', () => {
    const both = rounded.map((x, i) => (i % 2 ? x : -x));
    const { upper, lower } = gpd.estimate(both, { tail: 'pooled', k: 300 }).tails!;
    expect(upper.k).toBe(beyond(both, upper.threshold).length);
    expect(lower.k).toBe(both.filter((x) => -x > lower.threshold).length);
  });

  it('do not stop a fit where 95% of the values are zero', () => {
    const claims = exact.map((x, i) => (i % 20 ? 0 : x - 3));
    expect(gpd.estimate(claims)).toMatchObject({ k: 200, threshold: 0 });
    expect(valueAtRisk.estimate(claims, { model: 'gpd' })).toMatchObject({ k: 200, threshold: 0 });
  });

  it("leave Hill's estimate near that of the values before rounding, along the whole path", () => {
    const path = hill.path(rounded).estimates.gamma;
    for (const wanted of [150, 400, 700, 1500]) {
      const { k = 0, threshold = 0, estimates } = hill.estimate(rounded, { k: wanted });
      const before = mean(beyond(exact, threshold).map((x) => Math.log(x / threshold)));
      expect(k).toBe(beyond(exact, threshold).length);
      expect(estimates.gamma.value / before).toBeCloseTo(1, 1);
      expect(path[wanted - 1]).toBe(estimates.gamma.value);
    }
  });
});

describe('a threshold in place of k', () => {
  const over = beyond(exact, 10);
  const gamma = mean(over.map((x) => Math.log(x / 10)));

  it('is where the excesses are measured from, also in a summary', () => {
    const summary = createTailSummary({ size: 1000 });
    for (const x of exact) summary.push(x);
    for (const data of [exact, createSample(exact), summary]) {
      const fit = hill.estimate(data, { threshold: 10 });
      expect(fit).toMatchObject({ k: over.length, threshold: 10 });
      expect(fit.estimates.gamma.value).toBeCloseTo(gamma, 12);
      expect(hill.estimate(data, fit.options)).toEqual(fit);
    }
  });

  it('is a loss in the lower tail, whatever the center', () => {
    const options = { tail: 'lower', center: 4, threshold: 6 } as const;
    const fit = hill.estimate(
      exact.map((x) => 4 - x),
      options,
    );
    expect(fit.estimates.gamma.value).toBeCloseTo(gamma, 12);
  });

  it('reaches a plugin and what it nests, unless the plugin has its own', () => {
    const plugin = {
      name: 'nesting',
      kind: 'tail-index',
      summary: 'Hill, nested.',
      needs: 'tail',
      quantities: { gamma: hill.quantities.gamma },
    } as const;
    const nesting = defineEstimator({
      ...plugin,
      options: tailOptions,
      estimate: ({ data }, options) => ({
        estimates: { gamma: hill.estimate(data, options).estimates.gamma },
      }),
    });
    expect(nesting.estimate(exact, { threshold: 10 }).estimates.gamma.value).toBeCloseTo(gamma, 12);
    const own = defineEstimator({
      ...plugin,
      options: { ...tailOptions, threshold: { type: 'number', help: 'Its own.', default: 1 } },
      estimate: (_, { threshold }) => ({ estimates: { gamma: threshold } }),
    });
    expect(own.estimate(exact, { k: 5, threshold: 7 }).estimates.gamma.value).toBe(7);
  });

  it('starts the tail of a risk model', () => {
    const options = { threshold: 10, probability: 0.9999 };
    const { value } = valueAtRisk.estimate(exact, { ...options, model: 'weissman' }).estimates.risk;
    expect(value / (10 * (over.length / 0.4) ** gamma)).toBeCloseTo(1, 9);
    for (const model of ['gpd', 'auto'] as const) {
      const fit = valueAtRisk.estimate(exact, { ...options, model });
      expect(fit).toMatchObject({ k: over.length, threshold: 10 });
      expect(valueAtRisk.estimate(exact, { ...options, ...fit.options, model }).estimates).toEqual(
        fit.estimates,
      );
    }
  });

  it('is used by an analysis and a backtest', () => {
    const cut = { k: beyond(exact.slice(0, 600), 8).length, threshold: 8 };
    const analysis = analyze(exact.slice(0, 600), { threshold: 8, models: ['gpd', 'weissman'] });
    expect(analysis.tails.upper).toMatchObject(cut);
    expect(analysis.risk.valueAtRisk.weissman).toMatchObject(cut);
    const estimator = valueAtRisk.with({ model: 'gpd', threshold: 8 });
    const { options } = backtest(exact, { estimator, refitEvery: 1000 });
    expect(options.estimator.options).toMatchObject({ threshold: 8 });
  });

  it('is refused beside k, with too few values beyond it, and where k counts something else', () => {
    expect(() => hill.estimate(exact, { k: 9, threshold: 10 })).toThrow(/not both/);
    expect(() => analyze(exact, { k: 9, threshold: 10 })).toThrow(/not both/);
    expect(() => gpd.estimate(exact, { threshold: 1e9 })).toThrow(/0 values of the upper tail/);
    expect(() => analyze(exact, { threshold: 1e9 })).toThrow(/leaves 0/);
    expect(() => hill.estimate(exact, { threshold: -1 })).toThrow(/beyond the center/);
    expect(() => pickands.estimate(exact, { threshold: 10 })).toThrow(/no option "threshold"/);
  });
});
