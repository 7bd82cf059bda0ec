import { createObservations } from '@paretian/core';
import { lognormal, pareto } from '@paretian/laws';
import { createRandom } from '@paretian/numerics';
import { describe, expect, it } from 'vitest';
import { analyze, defaultTailIndex } from '../src/index.js';

/** Zipf's law of exponent 2.5, by inversion of its summed masses. ζ(2.5) is from mpmath. */
function zipf(n: number, seed: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => {
    let x = 0;
    for (let left = 1.341487257250917 * random.uniform(); left > 0; left -= x ** -2.5) x++;
    return x;
  });
}

describe('the tail index of counts', () => {
  it("holds the index of Zipf's law", () => {
    const holding = Array.from({ length: 20 }, (_, seed) => defaultTailIndex(zipf(1000, seed)))
      .map(({ estimates }) => estimates.alpha.interval!)
      .filter(({ lower, upper }) => lower < 1.5 && 1.5 < upper);
    expect(holding.length).toBeGreaterThanOrEqual(18);
  });

  it('gives moments that agree with it', () => {
    const { tails, verdict } = analyze(zipf(3000, 1));
    expect(tails.upper?.estimator).toBe('discrete-power-law');
    expect(verdict).toMatchObject({
      tail: { upper: 'heavy' },
      mean: 'finite',
      variance: 'infinite',
    });
  });

  it('is the same for a table of values and counts', () => {
    const data = zipf(1000, 1);
    const values = [...new Set(data)];
    const counts = values.map((x) => data.filter((y) => y === x).length);
    const { tails } = analyze(createObservations({ values, counts }));
    expect(tails.upper?.estimates).toEqual(defaultTailIndex(data).estimates);
  });

  it('starts beyond a given threshold, or at the k-th largest value', () => {
    const data = zipf(3000, 1);
    const k = data.filter((x) => x > 3).length;
    for (const cut of [{ k }, { threshold: 3 }]) {
      expect(defaultTailIndex(data, cut)).toMatchObject({ k, options: { xMin: 4 } });
    }
  });

  it('is not the discrete fit for light tails or large rounded claims', () => {
    const random = createRandom(1);
    const geometric = Array.from({ length: 3000 }, () => Math.floor(4 * random.exponential()));
    const claims = pareto({ alpha: 1.5 })
      .sample(3000, { seed: 1 })
      .map((x) => Math.round(1000 * x));
    for (const data of [geometric, claims]) {
      expect(defaultTailIndex(data).estimator).not.toBe('discrete-power-law');
    }
  });

  it('finds no infinite variance in rounded lognormal values', () => {
    const data = lognormal({ mu: 1, sigma: 2 }).sample(3000, { seed: 1 }).map(Math.round);
    expect(analyze(data).verdict.variance).not.toBe('infinite');
  });
});
