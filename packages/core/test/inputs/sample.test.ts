import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSample } from '../../src/index.js';
import { prepare } from '../../src/inputs/prepare.js';
import { failure } from '../examples.js';

const sides = fc.constantFrom('upper', 'lower', 'absolute');
const turn = { upper: (x) => x, lower: (x) => -x, absolute: Math.abs };
const plainTail = (values, side, center) =>
  Float64Array.from(values, (x) => turn[side](x - center))
    .sort()
    .reverse();
const firstMismatch = (a, b) =>
  a.length === b.length ? a.findIndex((value, i) => value !== b[i]) : 'length';

const scrambled = (n, shape) =>
  Float64Array.from({ length: n }, (_, i) => shape((((i * 7919) % n) + 0.5) / n, i));
const shapes = {
  'a Cauchy law': (u) => Math.tan(Math.PI * (u - 0.5)),
  'a large offset': (u) => 1e9 + u,
  'a large negative offset': (u) => -1e9 - 4000 * u,
  'a large offset and heavy tails': (u) => 1e9 + 1e-6 * Math.tan(Math.PI * (u - 0.5)),
  'the whole range of doubles': (u) => (2 * u - 1) * Number.MAX_VALUE,
  'subnormal numbers': (u) => u * 1e-318,
  'heavy ties': (u) => Math.round(10 * u) - 5,
  'all magnitudes': (u, i) => (-1) ** i * 10 ** (600 * u - 300),
  'descending order': (_, i) => -i,
  'rare spikes': (u) => (u < 0.001 ? 1 / u : 0),
};

describe('createSample', () => {
  it.each(Object.keys(shapes))('sorts and selects as the built-in sort does, on %s', (name) => {
    for (const n of [700, 3000, 50_000]) {
      const values = scrambled(n, shapes[name]);
      expect(firstMismatch(createSample(values).sorted(), values.slice().sort())).toBe(-1);
      for (const side of ['upper', 'lower', 'absolute']) {
        const tail = createSample(values).tail({ tail: side });
        const expected = plainTail(values, side, 0);
        for (const count of [1, 100, n / 5, n]) {
          expect(firstMismatch(tail.largest(count), expected.subarray(0, count))).toBe(-1);
        }
      }
    }
  });

  it('gives every tail about every center', () => {
    const numbers = fc.integer({ min: -20, max: 20 });
    fc.assert(
      fc.property(fc.array(numbers, { minLength: 1 }), sides, numbers, (values, side, center) => {
        const tail = createSample(Object.freeze(values)).tail({ tail: side, center });
        const expected = plainTail(values, side, center);
        expect(firstMismatch(tail.largest(values.length), expected)).toBe(-1);
        expect(tail.positiveCount).toBe(expected.filter((x) => x > 0).length);
      }),
    );
  });

  it('keeps every digit of a log spacing, however close or far the values', () => {
    const [close] = createSample([2 ** 40 + 1, 2 ** 40])
      .tail()
      .logSpacings(1);
    expect(close / (2 ** -40 - 2 ** -81)).toBeCloseTo(1, 15);
    const [edge] = createSample([1 + 2 ** -14, 1])
      .tail()
      .logSpacings(1);
    expect(edge / Math.log1p(2 ** -14)).toBeCloseTo(1, 15);
    const [far] = createSample([1e300, 1e-300]).tail().logSpacings(1);
    expect(far / (600 * Math.LN10)).toBeCloseTo(1, 14);
  });

  it('is a copy, which later changes to the array do not reach', () => {
    const values = Float64Array.of(3, 1, 2);
    const sample = createSample(values);
    values[0] = 9;
    expect([...sample.sorted()]).toEqual([1, 2, 3]);
    expect([...sample.values]).toEqual([3, 1, 2]);
    expect(createSample(sample)).toBe(sample);
  });

  it.each([
    [[], /empty/],
    [[1, NaN], /index 1 holds NaN/],
    [Float64Array.of(1, 2, Infinity), /index 2 holds Infinity/],
    [[1, '2'], /index 1 holds "2"/],
    [[1, null], /index 1 holds null/],
    [BigInt64Array.of(1n), /holds 1n/],
    ['123', /array of numbers, not "123"/],
    [undefined, /array of numbers, not undefined/],
  ])('refuses %s', (data, cause) => {
    expect(failure(() => createSample(data))).toMatch(/^invalid-data/);
    expect(failure(() => createSample(data))).toMatch(cause);
  });
});

describe('the extremes of a sample', () => {
  it('give the head of every tail of the whole sample, and no value that they cannot know', () => {
    const numbers = fc.integer({ min: -30, max: 30 });
    const arrays = fc.array(numbers, { minLength: 1, maxLength: 30 });
    fc.assert(
      fc.property(
        arrays,
        fc.integer({ min: 1, max: 30 }),
        sides,
        numbers,
        (values, m, side, center) => {
          const ascending = values.toSorted((a, b) => a - b);
          const tail = prepare({
            form: 'extremes',
            n: values.length,
            largest: ascending.toReversed().slice(0, m),
            smallest: ascending.slice(0, m),
          }).tail({ tail: side, center });
          expect(tail.size).toBeGreaterThanOrEqual(Math.min(m, values.length));
          const expected = plainTail(values, side, center).subarray(0, tail.size);
          expect(firstMismatch(tail.largest(tail.size), expected)).toBe(-1);
        },
      ),
      { numRuns: 500 },
    );
  });

  it('must be in order, and no more than n', () => {
    const extremes = { form: 'extremes', n: 9, largest: [3, 2], smallest: [] };
    expect(failure(() => prepare({ ...extremes, largest: [2, 3] }))).toMatch(/descending order/);
    expect(failure(() => prepare({ ...extremes, n: 1 }))).toMatch(/at least 2, not 1/);
  });
});
