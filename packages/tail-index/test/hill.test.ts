import { createSample } from '@paretian/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hill } from '../src/index.js';

const distinct = fc.uniqueArray(fc.integer({ min: 1, max: 1e6 }), { minLength: 2, maxLength: 60 });

describe('hill', () => {
  it('has the closed form on a geometric sample, with the interval a / (1 ± z/√k)', () => {
    const data = Array.from({ length: 40 }, (_, i) => 2 ** i);
    const { gamma, alpha } = hill.estimate(data, { k: 25 }).estimates;
    const exact = 1 / (13 * Math.LN2);
    expect(gamma.value * exact).toBeCloseTo(1, 14);
    expect(alpha.interval.lower / exact).toBeCloseTo(1 / (1 + 1.959963984540054 / 5), 13);
    expect(alpha.interval.upper / exact).toBeCloseTo(1 / (1 - 1.959963984540054 / 5), 13);
    expect(hill.estimate(data, { k: 3 }).estimates.alpha.interval.upper).toBe(Infinity);
  });

  it('equals its definition at every k, in any unit', () => {
    fc.assert(
      fc.property(distinct, fc.constantFrom(1, 2 ** -1000, 2 ** 990), (data, unit) => {
        const descending = data.toSorted((a, b) => b - a);
        const scaled = data.map((x) => x * unit);
        hill.path(scaled).estimates.gamma.forEach((gamma, i) => {
          const logs = descending.slice(0, i + 1).map((x) => Math.log(x / descending[i + 1]));
          expect((gamma * (i + 1)) / logs.reduce((sum, y) => sum + y)).toBeCloseTo(1, 9);
          expect(hill.estimate(scaled, { k: i + 1 }).estimates.gamma.value).toBe(gamma);
        });
      }),
    );
  });

  it('reads a large array in place as it reads a sample, and leaves it as it was', () => {
    const data = Object.freeze(Array.from({ length: 20_000 }, (_, i) => Math.tan(i)));
    const typed = Float64Array.from(data);
    for (const tail of ['upper', 'lower', 'absolute'] as const) {
      for (const k of [100, 9000]) {
        const expected = hill.estimate(createSample(data), { k, tail });
        expect(hill.estimate(data, { k, tail })).toEqual(expected);
        expect(hill.estimate(typed, { k, tail })).toEqual(expected);
      }
    }
    expect(typed.every((value, i) => value === data[i])).toBe(true);
  });

  it('has no answer where the whole tail is tied', () => {
    expect(() => hill.estimate([1, 5, 5, 5], { k: 2 })).toThrow(
      /3 most extreme values are all equal/,
    );
    expect([...hill.path([1, 5, 5, 5]).estimates.alpha]).toEqual([NaN, NaN, 1 / Math.log(5)]);
  });
});
