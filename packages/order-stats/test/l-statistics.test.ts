import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lMoments, lStatistic } from '../src/index.js';
import { expectClose, expectRefusal } from './expect.js';

const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** From the definition: a contrast of the order statistics of every subset of r values. */
function plainLMoment(data: number[], r: number): number {
  let total = 0;
  data
    .toSorted((a, b) => a - b)
    .forEach((x, i) => {
      for (let j = 0; j < r; j++) {
        const subsets = choose(i, r - 1 - j) * choose(data.length - 1 - i, j);
        total += (-1) ** j * choose(r - 1, j) * subsets * x;
      }
    });
  return total / r / choose(data.length, r);
}

describe('lStatistic', () => {
  it('takes weights or their cumulative function', () => {
    expect(lStatistic([8, 1, 4, 2], [-1, 0, 0, 1])).toBe(7);
    expect(lStatistic([8, 1, 4, 2], (u) => Math.min(1, Math.max(0, 2 * u - 0.5)))).toBe(3);
  });

  it('keeps the middle when the ends cancel', () => {
    expect(lStatistic([1e300, 1, -1e300, 3], (u) => u)).toBe(1);
  });

  it('refuses bad weights and names an overflow', () => {
    expectRefusal(() => lStatistic([1, 2], [1]), 'invalid-option', /each of the 2/);
    expectRefusal(() => lStatistic([1, 2], [1, NaN]), 'invalid-option', /index 1/);
    expectRefusal(() => lStatistic([1, 2], Math.log), 'invalid-option', /at 0 it is -Infinity/);
    expectRefusal(() => lStatistic([1e308], [10]), 'undefined-estimate', /Rescale/);
  });
});

describe('lMoments', () => {
  it('follows the definition up to order 10', () => {
    const samples = fc.array(fc.integer({ min: -99, max: 99 }), { minLength: 10, maxLength: 20 });
    const follows = (data: number[]) => {
      const size = Math.max(...data.map(Math.abs));
      lMoments(data, { order: 10 }).forEach((value, i) => {
        expect(Math.abs(value - plainLMoment(data, i + 1))).toBeLessThanOrEqual(1e-13 * size);
      });
    };
    fc.assert(fc.property(samples, follows), { seed: 1 });
  });

  it('loses no digits to a large offset', () => {
    const data = [1, 2, 4, 8, 16, 32, 64];
    expectClose(lMoments(data.map((x) => x + 1e15))[3], plainLMoment(data, 4));
  });

  it('needs as many values as moments', () => {
    expectRefusal(() => lMoments([1, 2, 3]), 'invalid-data', /at least 4/);
  });
});
