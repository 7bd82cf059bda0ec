import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { meanExcess } from '../src/index.js';
import { expectClose } from './expect.js';

const shares = Array.from({ length: 1000 }, (_, i) => (i + 0.5) / 1000);

describe('meanExcess', () => {
  it('is the plain mean of the excesses at every k, for thresholds of any sign', () => {
    const matches = (data: number[]) => {
      const sorted = data.toSorted((a, b) => b - a);
      meanExcess.path(data).estimates.meanExcess.forEach((value, i) => {
        const total = sorted.slice(0, i + 1).reduce((sum, x) => sum + (x - sorted[i + 1]), 0);
        expectClose(value, total / (i + 1));
      });
    };
    fc.assert(fc.property(fc.uniqueArray(fc.integer(), { minLength: 2 }), matches), { seed: 1 });
  });

  it.each([1, 1e300, 1e-300])('has the standard error of a mean, in units of %d', (unit) => {
    const data = [1, 2, 4, 8, 16].map((x) => x * unit);
    const { value, standardError, interval } = meanExcess.estimate(data, { k: 2 }).estimates
      .meanExcess;
    expectClose(value, 8 * unit);
    expectClose(standardError, 4 * unit);
    expectClose(interval.upper, 8 * unit * Math.exp(1.959963984540054 / 2));
  });

  it('warns where the interval cannot be trusted or made', () => {
    const codes = (data, k) => meanExcess.estimate(data, { k }).warnings.map(({ code }) => code);
    expect(codes(shares.map(Math.log).map(Math.abs), 100)).toEqual([]);
    expect(
      codes(
        shares.map((u) => u ** -0.8),
        100,
      ),
    ).toEqual(['infinite-variance']);
    expect(codes(shares, 1)).toEqual(['undefined-part']);
  });
});
