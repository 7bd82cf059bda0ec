import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pengQi } from '../../src/index.js';
import {
  drawPareto,
  expectClose,
  extremes,
  logExcesses,
  outcome,
  twoPowerLikelihood,
  twoTerm,
} from './support.js';

const seeds = fc.integer({ min: 0, max: 1e6 });

describe('pengQi', () => {
  it.each([
    ['upper', false],
    ['upper', true],
    ['lower', false],
    ['lower', true],
  ] as const)('matches the fixed sample in the %s tail, tied %s', (tail, tied) => {
    const expected = twoTerm.tails[tail][tied ? 'tied' : 'pengQi'];
    const { estimates, details } = pengQi.estimate(extremes, { k: 100, tail, tied });
    const { gamma1: a, gamma2: b } = expected;
    expectClose(estimates.alpha.value, a);
    expectClose(estimates.secondAlpha.value, b);
    expectClose(estimates.weight.value, expected.w);
    expectClose(details?.logLikelihoodGain, expected.logLikGainOverHill);
    expectClose(estimates.alpha.standardError, (a * (tied ? 2 : (b / (b - a)) ** 2)) / 10);
  });

  it('solves the published system at a density that beats Hill, or has no answer', () => {
    const property = fc.property(seeds, (seed) => {
      const data = drawPareto(200, 1.5, seed);
      const fit = outcome(() => pengQi.estimate(data, { k: 60 }).estimates);
      if (typeof fit === 'string') return fit === 'undefined-estimate';
      const y = logExcesses(data, 60);
      const mean = (f: (value: number) => number) => y.reduce((sum, x) => sum + f(x), 0) / 60;
      const [a, b, hill] = [fit.alpha.value, fit.secondAlpha.value, 1 / mean((x) => x)];
      const w = (a * (b / hill - 1)) / (b - a);
      const g = (x: number) => (w * a * Math.exp((b - a) * x)) / b + 1 - w;
      const [first, second] = [mean((x) => 1 / g(x)), mean((x) => x / g(x))];
      expectClose(fit.weight.value, w);
      expectClose(first, 1);
      expectClose(second, 1 / b);
      expect(twoPowerLikelihood(y, a, b, w)).toBeGreaterThan(twoPowerLikelihood(y, hill, 0, 1));
      return b > Math.max(a, hill) && w > 0 && g(0) >= 0;
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it('beats every point of a grid when tied, and warns on a bound', () => {
    const property = fc.property(seeds, (seed) => {
      const data = drawPareto(100, 1, seed);
      const y = logExcesses(data, 20);
      const { estimates, warnings } = pengQi.estimate(data, { k: 20, tied: true });
      const [alpha, weight] = [estimates.alpha.value, estimates.weight.value];
      let best = -Infinity;
      for (let a = 0.2; a < 5; a *= 1.02) {
        for (let w = 0.5; w <= 2; w += 1 / 16) {
          best = Math.max(best, twoPowerLikelihood(y, a, 2 * a, w));
        }
      }
      expect(twoPowerLikelihood(y, alpha, 2 * alpha, weight)).toBeGreaterThanOrEqual(best);
      expect(warnings.length).toBe(weight === 0.5 || weight === 2 ? 1 : 0);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('names the tied fit where the free one has no maximum', () => {
    const geometric = Array.from({ length: 30 }, (_, i) => 2 ** i);
    expect(() => pengQi.estimate(geometric, { k: 20 })).toThrow(/no maximum .* option tied/);
  });
});
