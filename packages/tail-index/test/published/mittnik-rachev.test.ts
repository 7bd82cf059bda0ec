import { findRoot } from '@paretian/numerics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mittnikRachev } from '../../src/index.js';
import { expectClose, outcome, published } from './support.js';

const { sample } = published;

/** A sample whose j-th largest value has exactly the probability (j − 1)/n, from j = 2 on. */
function exactSample(a: number, b: number, w: number): number[] {
  const quantile = (p: number) =>
    Math.exp(findRoot((y) => w * Math.exp(-a * y) + (1 - w) * Math.exp(-b * y) - p, 0, 100));
  return Array.from({ length: 60 }, (_, i) => quantile((i || 0.5) / 60));
}

describe('mittnikRachev', () => {
  it.each(published.twoTerm)('matches 40 digits at k = $k', ({ k, thresholds, eq6, tied }) => {
    const fit = (tie: boolean) =>
      mittnikRachev.estimate(sample, { k, tail: 'absolute', tied: tie });
    if (tied === null) expect(outcome(() => fit(true))).toBe('undefined-estimate');
    else expectClose(fit(true).estimates.alpha.value, tied);
    if (eq6 === null) {
      expect(() => fit(false)).toThrow(/no tail of two powers .* use hill/);
      return;
    }
    const { estimates, details } = fit(false);
    expectClose(estimates.alpha.value, eq6.alpha);
    expectClose(estimates.secondAlpha.value, eq6.beta);
    expect(details?.thresholds).toEqual(thresholds);
    expectClose(details?.weights[0], eq6.c1 * thresholds[0] ** -eq6.alpha);
    expectClose(details?.weights[1], eq6.c2 * thresholds[0] ** -eq6.beta);
  });

  const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
  const weights = fc.oneof(between(0.3, 0.95), between(1.05, 1.3));

  it('recovers an exact tail of two powers, with a second term of either sign', () => {
    const property = fc.property(between(0.5, 4), between(1.3, 4), weights, (a, ratio, w) => {
      const { estimates } = mittnikRachev.estimate(exactSample(a, ratio * a, w), { k: 10 });
      expectClose(estimates.alpha.value, a, 1e-8);
      expectClose(estimates.secondAlpha.value, ratio * a, 1e-7);
    });
    fc.assert(property, { seed: 1 });
  });

  it('recovers an exact tail with tied exponents', () => {
    const weight = fc.oneof(between(0.7, 0.99), between(1.01, 1.9));
    const property = fc.property(between(0.5, 4), weight, (a, w) => {
      const fit = mittnikRachev.estimate(exactSample(a, 2 * a, w), { k: 10, tied: true });
      expectClose(fit.estimates.alpha.value, a);
    });
    fc.assert(property, { seed: 1 });
  });
});
