import { burr, pareto, student } from '@paretian/laws';
import { extendedPareto } from '@paretian/tail-index';
import { describe, expect, it } from 'vitest';
import { analyze, defaultTailIndex } from '../src/index.js';

const seeds = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const losses = pareto({ alpha: 2 }).sample(3000, { seed: 1 });

describe('defaultTailIndex', () => {
  it('is what an analysis reports', () => {
    const data = student({ degreesOfFreedom: 3 }).sample(600, { seed: 1 });
    const { tails, options } = analyze(data);
    expect(tails.lower).toMatchObject({ estimator: 'extended-pareto', k: 60 });
    expect(tails.lower).toEqual(defaultTailIndex(data, { tail: 'lower', center: options.center }));
  });

  it.each([
    ['Burr, rho −0.5', burr({ alpha: 2, rho: -0.5 }), 1 / 2],
    ['Student 4', student({ degreesOfFreedom: 4 }), 1 / 4],
  ])('covers the gamma of %s', (_, law, gamma) => {
    const covered = seeds(200).filter((seed) => {
      const { interval } = defaultTailIndex(law.sample(3000, { seed })).estimates.gamma;
      return interval.lower <= gamma && gamma <= interval.upper;
    });
    expect(covered.length).toBeGreaterThanOrEqual(180);
  });

  it.each([20, 50, 300])('answers on every sample of %i values', (n) => {
    for (const seed of seeds(100)) {
      const data = student({ degreesOfFreedom: 4 }).sample(n, { seed });
      const center = data.toSorted()[n / 2 - 1];
      expect(defaultTailIndex(data, { center }).estimates.alpha.value).toBeGreaterThan(0);
    }
  });

  it("is Hill's on few values, and keeps clear of the center", () => {
    expect(defaultTailIndex(losses.subarray(0, 100))).toMatchObject({ estimator: 'hill', k: 10 });
    const sparse = [...losses.subarray(0, 50), ...new Array(9950).fill(0)];
    expect(defaultTailIndex(sparse)).toMatchObject({ estimator: 'hill', k: 10 });
  });

  it("is Hill's, with a warning, where the correction takes all of gamma", () => {
    const clustered = seeds(500).map((i) => (i <= 100 ? 10 : 1) + 1 / i ** 0.1);
    expect(defaultTailIndex(clustered, { k: 100 })).toMatchObject({
      estimator: 'hill',
      warnings: [{ code: 'second-population' }, { code: 'uncorrected' }],
    });
  });

  it('takes its interval from a slower rate, and limits k on a large sample', () => {
    const data = burr({ alpha: 2, rho: -0.5 }).sample(40_000, { seed: 1 });
    const { k, estimates } = defaultTailIndex(data);
    const [fast, slow] = [-1, -0.4].map(
      (rho) => extendedPareto.estimate(data, { k, rho }).estimates.gamma,
    );
    expect(k).toBe(1400);
    expect(estimates.gamma.value).toBe(fast.value);
    expect(estimates.gamma.interval).toMatchObject({
      lower: Math.min(fast.value - fast.standardError, slow.interval.lower),
      upper: Math.max(fast.value + fast.standardError, slow.interval.upper),
    });
  });

  it.each([100, 3000])('is not moved by a wild value among %i', (n) => {
    const clean = losses.subarray(0, n);
    const fit = defaultTailIndex([...clean, 1e12]);
    expect(fit.warnings.map(({ code }) => code)).toEqual(['wild-value']);
    const { lower, upper } = defaultTailIndex(clean).estimates.alpha.interval;
    expect(fit.estimates.alpha.value).toBeGreaterThan(lower);
    expect(fit.estimates.alpha.value).toBeLessThan(upper);
    expect(fit.estimates).toEqual(defaultTailIndex([...clean, 1e30]).estimates);
  });

  it('trims as if the wild value equalled the next, at every k', () => {
    const [wild, tame] = [1e12, Math.max(...losses)].map((top) => [...losses, top]);
    const expected = extendedPareto.estimate(tame, { k: 200 }).estimates.gamma.value;
    const trimmed = extendedPareto.with({ trim: 1 });
    expect(trimmed.estimate(wild, { k: 200 }).estimates.gamma.value).toBeCloseTo(expected, 10);
    expect(trimmed.path(wild, { k: [200] }).estimates.gamma[0]).toBeCloseTo(expected, 8);
  });

  it('stays within a second population', () => {
    const outer = pareto({ alpha: 4, scale: 500 }).sample(300, { seed: 2 });
    const { k, estimates, warnings } = defaultTailIndex([...losses, ...outer]);
    expect(k).toBeLessThan(300);
    expect(estimates.alpha.interval.lower).toBeLessThan(4);
    expect(estimates.alpha.interval.upper).toBeGreaterThan(4);
    expect(warnings.map(({ code }) => code)).toEqual(['second-population']);
  });

  it('works from a summary', () => {
    const data = losses.map((x, i) => (i % 2 ? x : -x));
    const largest = data.toSorted().reverse().slice(0, 400);
    const fit = defaultTailIndex({ form: 'extremes', n: 3000, largest, smallest: [] });
    expect(fit.estimates).toEqual(defaultTailIndex(data).estimates);
  });
});
