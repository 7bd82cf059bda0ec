import { stable } from '@paretian/stable-dist';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stableEcf } from '../src/stable-ecf.js';
import { codesOf, draw, expectClose, NAMES } from './support.js';

const S0 = { parameterization: 'S0' };
const ideal = (law, n) =>
  stable({ ...S0, ...law }).quantile(Array.from({ length: n }, (_, i) => (i + 0.5) / n));

test('recovers any law from its own quantiles, to well within a standard error', () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  const recovers = (alpha, beta) => {
    const law = { alpha, beta, scale: 3, location: -2 };
    const { estimates, details } = stableEcf.estimate(ideal(law, 20_000), S0);
    NAMES.forEach((name, i) => {
      const error = Math.sqrt(details.covariance.matrix[i][i]) * (i < 2 ? 1 : 3);
      expect(Math.abs(estimates[name].value - law[name])).toBeLessThan(error);
    });
  };
  const examples = [
    [1, 0.5],
    [1.5, -1],
  ];
  fc.assert(fc.property(within(0.9, 1.9), within(-1, 1), recovers), { numRuns: 10, examples });
});

// stable_fit_koutrouvelis of libstable4u 1.0.5, which has other frequencies and weights.
test.each([
  [1.5, 0.5, [1.5007, 0.563, 2.0003, 0.9766]],
  [0.8, -0.3, [0.781, -0.3378, 2.0618, 1.0979]],
  [1.8, 0, [1.8087, -0.1857, 2.0182, 1.0767]],
])('is within a standard error of libstable at alpha %f and beta %f', (alpha, beta, expected) => {
  const { estimates } = stableEcf.estimate(draw({ alpha, beta, scale: 2, location: 1 }, 2000), S0);
  NAMES.forEach((name, i) => {
    expect(Math.abs(estimates[name].value - expected[i])).toBeLessThan(
      estimates[name].standardError,
    );
  });
});

test('leaves beta out at alpha = 2, where the location has the error of a mean', () => {
  const fit = stableEcf.estimate(ideal({ alpha: 2, scale: 3 }, 2000));
  const { alpha, beta, scale, location } = fit.estimates;
  expect([alpha.value, alpha.standardError, beta]).toEqual([2, undefined, undefined]);
  expect(codesOf(fit)).toEqual(['alpha-on-boundary']);
  expect(alpha.interval.lower).toBeLessThan(1.99);
  expectClose(scale.value, 3, 1e-3);
  expectClose(location.standardError, 3 * Math.sqrt(2 / 2000), 0.05);
});

test.each([1, -1])('stops at beta = %d, with an interval', (sign) => {
  const fit = stableEcf.estimate(
    Array.from({ length: 500 }, (_, i) => -sign * Math.log((i + 0.5) / 500)),
  );
  const { value, standardError, interval } = fit.estimates.beta;
  expect([value, standardError, codesOf(fit)]).toEqual([sign, undefined, ['beta-on-boundary']]);
  expect(interval.upper).toBeGreaterThan(interval.lower);
});

test('warns of an S1 location near alpha = 1, and of ties', () => {
  const data = draw({ alpha: 1, beta: 0.5 }, 1000);
  expect(codesOf(stableEcf.estimate(data))).toEqual(['unstable-location']);
  expect(codesOf(stableEcf.estimate(data.map(Math.round), S0))).toEqual(['ties']);
});

test('refuses data that are mostly ties, or too heavy', () => {
  const losses = draw({ alpha: 1.5 }, 500).map((x) => Math.max(x - 1, 0));
  expect(() => stableEcf.estimate(losses)).toThrow('values equal 0');
  expect(() => stableEcf.estimate(draw({ alpha: 0.05 }, 1000))).toThrow('alpha above 0.1');
});

test.each([
  [0.3, 0.5, 'S0'],
  [1.5, -0.7, 'S1'],
])('has 80% intervals that hold at alpha %f and beta %f in %s', (alpha, beta, parameterization) => {
  const truth = { alpha, beta, scale: 2, location: 1 };
  const fits = Array.from({ length: 200 }, (_, seed) =>
    stableEcf.estimate(draw({ ...truth, parameterization }, 1000, seed), {
      parameterization,
      confidence: 0.8,
    }),
  );
  for (const name of NAMES) {
    const intervals = fits.map(({ estimates }) => estimates[name].interval);
    const hits = intervals.filter(
      ({ lower, upper }) => lower <= truth[name] && truth[name] <= upper,
    );
    expect(Math.abs(hits.length / fits.length - 0.8)).toBeLessThan(0.085);
  }
});
