import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sampleQuantile } from '../src/index.js';
import { expectClose } from './expect.js';

const quantile = (data, probability) =>
  sampleQuantile.estimate(data, { probability }).estimates.quantile.value;

describe('sampleQuantile', () => {
  it('interpolates between order statistics at (n - 1) p', () => {
    const data = [8, 1, 4, 2, 16];
    expect([0, 0.125, 0.5, 0.875, 1].map((p) => quantile(data, p))).toEqual([1, 1.5, 4, 12, 16]);
  });

  it('does not overflow between huge values', () => {
    expect(quantile([-1.7e308, 1.7e308], 0.5)).toBe(0);
  });

  it('has at least its share of the data on each side', () => {
    const probabilities = fc.integer({ min: 0, max: 64 }).map((i) => i / 64);
    fc.assert(
      fc.property(fc.array(fc.integer(), { minLength: 1 }), probabilities, (data, p) => {
        const value = quantile(data, p);
        const rank = (data.length - 1) * p;
        expect(data.filter((x) => x <= value).length).toBeGreaterThan(Math.floor(rank));
        expect(data.filter((x) => x < value).length).toBeLessThanOrEqual(Math.ceil(rank));
      }),
      { seed: 1 },
    );
  });

  it.each([
    [100, 0.5, 0.95, 40, 61, 0.9647997997822952],
    [1000, 0.99, 0.95, 983, 997, 0.976094763497977],
    [20, 0.25, 0.9, 2, 9, 0.9347622074283208],
    [100000, 0.001, 0.99, 75, 128, 0.9920634521299514],
  ])(
    'has the ranks and coverage of the binomial law in SciPy at n = %i',
    (n, probability, confidence, lower, upper, coverage) => {
      const ranks = Float64Array.from({ length: n }, (_, i) => i + 1);
      const { estimates, details } = sampleQuantile.estimate(ranks, { probability, confidence });
      expect(estimates.quantile.interval).toMatchObject({ lower, upper });
      expectClose(details.coverage, coverage);
    },
  );

  it('leaves open an end that the sample cannot bound', () => {
    const interval = (data, probability) =>
      sampleQuantile.estimate(data, { probability }).estimates.quantile.interval;
    expect(interval([1, 2, 3, 4, 5], 0.5)).toMatchObject({ lower: -Infinity, upper: Infinity });
    expect(interval([1, 2, 3, 4, 5, 6], 0.5)).toMatchObject({ lower: 1, upper: 6 });
    expect(interval([1, 2, 3], 0)).toMatchObject({ lower: -Infinity, upper: 1 });
    expect(interval([1, 2, 3], 1)).toMatchObject({ lower: 3, upper: Infinity });
  });
});
