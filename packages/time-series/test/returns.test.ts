import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differences, logReturns, simpleReturns } from '../src/index.js';
import reference from './fixtures/returns.json' with { type: 'json' };

const relativeError = (value, expected) => Math.abs(value / expected - 1);
const prices = fc.array(fc.double({ min: 1e-100, max: 1e100, noNaN: true }), { minLength: 2 });
const invalidData = (message) =>
  expect.objectContaining({ code: 'invalid-data', message: expect.stringMatching(message) });

test.each(reference.rows)('the returns from $from to $to match mpmath', (row) => {
  expect(relativeError(logReturns([row.from, row.to])[0], row.log)).toBeLessThan(5e-16);
  expect(relativeError(simpleReturns([row.from, row.to])[0], row.simple)).toBeLessThan(5e-16);
});

test('a log return is finite between the least and the greatest double', () => {
  const [value] = logReturns([Number.MIN_VALUE, Number.MAX_VALUE]);
  expect(relativeError(value, (1024 + 1074) * Math.LN2)).toBeLessThan(5e-16);
});

test('differences allow any sign', () => {
  expect(differences([1, -2, 4, 4])).toEqual(Float64Array.of(-3, 6, 0));
});

describe('properties', () => {
  test('log returns add up to the log return of the whole period', () => {
    fc.assert(
      fc.property(prices, (series) => {
        const sum = logReturns(series).reduce((a, b) => a + b);
        expect(Math.abs(sum - Math.log(series.at(-1) / series[0]))).toBeLessThan(1e-11);
      }),
    );
  });

  test('returns do not depend on the unit', () => {
    fc.assert(
      fc.property(prices, fc.integer({ min: -600, max: 600 }), (series, power) => {
        const scaled = series.map((price) => price * 2 ** power);
        expect(logReturns(scaled)).toEqual(logReturns(series));
        expect(simpleReturns(scaled)).toEqual(simpleReturns(series));
      }),
    );
  });

  test('the running sum of the differences gives the series back', () => {
    fc.assert(
      fc.property(fc.array(fc.integer(), { minLength: 2 }), (series) => {
        let level = series[0];
        expect(Array.from(differences(series), (step) => (level += step))).toEqual(series.slice(1));
      }),
    );
  });
});

describe.each([logReturns, simpleReturns, differences])('%o', (transform) => {
  test("leaves the caller's array alone", () => {
    const series = Float64Array.of(3, 1, 2);
    transform(series);
    expect(series).toEqual(Float64Array.of(3, 1, 2));
  });

  test('refuses too few values and NaN', () => {
    expect(() => transform([])).toThrow(invalidData(/empty/));
    expect(() => transform([1])).toThrow(invalidData(/at least 2 values/));
    expect(() => transform([1, NaN])).toThrow(invalidData(/index 1 holds NaN/));
  });
});

test('a price that is not positive is named with its position', () => {
  expect(() => logReturns([2, 1, 0])).toThrow(invalidData(/number 3 \(index 2\) is 0\./));
  expect(() => simpleReturns([-4, 1])).toThrow(invalidData(/number 1 \(index 0\) is -4\./));
});

test('an overflow is an error', () => {
  expect(() => simpleReturns([1e-300, 1e300])).toThrow(invalidData(/overflow at value number 2/));
  expect(() => differences([0, -1e308, 1e308])).toThrow(invalidData(/overflow at value number 3/));
});
