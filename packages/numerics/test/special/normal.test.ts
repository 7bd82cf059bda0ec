import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  erfc,
  normalCdf,
  normalCriticalValue,
  normalLogCdf,
  normalPdf,
  normalQuantile,
} from '../../src/index.js';
import { between } from '../arbitraries.js';
import { expectClose, expectMatchesTable } from '../reference.js';

const functions = [erfc, normalPdf, normalCdf, normalLogCdf, normalQuantile];

test.each(functions)('%o matches mpmath into the far tails', (f) => expectMatchesTable(f, 4));

test.each(functions)('%o refuses NaN', (f) => expect(() => f(NaN)).toThrow(RangeError));

test('the ends and the middle are exact', () => {
  const points = [-Infinity, 0, Infinity];
  expect(points.map(erfc)).toEqual([2, 1, 0]);
  expect(points.map(normalCdf)).toEqual([0, 0.5, 1]);
  expect([0, 0.5, 1].map(normalQuantile)).toEqual(points);
  expect(normalPdf(Infinity)).toBe(0);
  expect(normalLogCdf(-Infinity)).toBe(-Infinity);
  expect(() => normalQuantile(1.1)).toThrow('p must be between 0 and 1, but it is 1.1.');
});

test('the quantile inverts the distribution function', () => {
  fc.assert(
    fc.property(between(-37, -0.5), (x) => expectClose(normalQuantile(normalCdf(x)), x, 2e-15)),
  );
});

test.each([1e-300, 0.5, 0.95, 0.999, 1 - 1e-9, 1 - 2 ** -52, 1 - 2 ** -53])(
  'the critical value at %d is the quantile',
  (confidence) => {
    expectClose(normalCriticalValue(confidence), normalQuantile((1 + confidence) / 2), 1e-15);
  },
);

test('the critical value is the quantile at any confidence, whatever was asked before', () => {
  fc.assert(
    fc.property(between(0, 1), (confidence) => {
      expectClose(normalCriticalValue(confidence), normalQuantile((1 + confidence) / 2), 1e-15);
    }),
  );
  expect([1, 0, 0, 1].map(normalCriticalValue)).toEqual([Infinity, 0, 0, Infinity]);
});
