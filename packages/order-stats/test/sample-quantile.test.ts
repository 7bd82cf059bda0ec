import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sampleQuantile } from '../src/index.js';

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
    );
  });
});
