import { createSample } from '@paretian/core';
import { lognormal, normal, pareto } from '@paretian/laws';
import { describe, expect, test } from 'vitest';
import { checkTailFit, countAtCap, countWild, scanThresholds } from '../src/index.js';

const tailOf = (values) => createSample(values).tail();
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const claims = (seed, n = 3000) => pareto({ alpha: 1.5 }).sample(n, { seed });

describe('scanThresholds', () => {
  test('rises into a second population', () => {
    const usual = lognormal({ mu: 3, sigma: 0.5 }).sample(4900, { seed: 1 });
    const slow = lognormal({ mu: 5.5, sigma: 0.5 }).sample(100, { seed: 2 });
    const { candidates, chosen } = scanThresholds(tailOf([...usual, ...slow]));
    expect(candidates[0]).toMatchObject({ k: 500, fault: 'fit' });
    expect(chosen.k).toBeLessThan(100);
  });

  test('finds fault with an exact tail at a rate near the level of its tests', () => {
    const faults = seeds(300).filter(
      (seed) => scanThresholds(tailOf(claims(seed, 500)), 100).candidates[0].fault,
    );
    expect(faults.length / 300).toBeGreaterThan(0.03);
    expect(faults.length / 300).toBeLessThan(0.12);
  });

  test('takes rounded values as rounded', () => {
    const exact = claims(1).map((x) => 5 * x);
    const [plain, rounded] = [exact, exact.map(Math.round)].map(
      (x) => scanThresholds(tailOf(x), 300).chosen,
    );
    expect(rounded.gamma / plain.gamma).toBeCloseTo(1, 1);
  });

  test('the edge of the region lies where the log-likelihood has fallen by z²/2', () => {
    const tail = tailOf(claims(2));
    const fit = scanThresholds(tail).chosen;
    const logLikelihood = ({ gamma, scale }) =>
      tail
        .largest(fit.k)
        .reduce(
          (sum, x) =>
            sum -
            Math.log(scale) -
            (1 + 1 / gamma) * Math.log1p((gamma * (x - fit.threshold)) / scale),
          0,
        );
    for (const point of fit.region(0.95)) {
      expect((logLikelihood(fit) - logLikelihood(point)) / 1.920729410347).toBeCloseTo(1, 5);
    }
  });

  test('a wild value does not move the fit', () => {
    const values = normal({}).sample(2000, { seed: 1 });
    const [plain, spoilt] = [values, [...values, 1e9]].map(
      (x, i) => scanThresholds(tailOf(x), 150 + i).candidates[0],
    );
    expect(spoilt.gamma).toBe(plain.gamma);
  });
});

test('checkTailFit sees a largest value that falls short, which the test of fit misses', () => {
  const shares = Array.from({ length: 1000 }, (_, i) => (i + 8) / 1008);
  expect(checkTailFit(shares)).toBe('quantiles');
});

test('a cap is told from rounding', () => {
  const values = claims(3);
  const atCap = values.filter((x) => x >= 40).length;
  expect(countAtCap(tailOf(values.map((x) => Math.min(x, 40))))).toBe(atCap);
  expect(countAtCap(tailOf(normal({}).sample(5000, { seed: 1 }).map(Math.round)))).toBe(0);
});

test('the largest values of a heavy tail are not wild', () => {
  expect(seeds(200).filter((seed) => countWild(tailOf(claims(seed, 1000))) > 0)).toEqual([]);
  expect(countWild(tailOf([...claims(1), 1e12, 1e12]))).toBe(2);
});
