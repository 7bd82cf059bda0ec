import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cosPi, sinPi } from '../../src/index.js';
import { expectMatchesTable } from '../reference.js';

test.each([sinPi, cosPi])('%o matches mpmath', (f) => expectMatchesTable(f, 2));

test('integers and half-integers give exact values', () => {
  fc.assert(
    fc.property(fc.integer({ min: -(2 ** 51), max: 2 ** 51 }), (n) => {
      const sign = n % 2 === 0 ? 1 : -1;
      expect([sinPi(n), cosPi(n), sinPi(n + 0.5), cosPi(n + 0.5)]).toEqual([0, sign, sign, 0]);
    }),
  );
  expect([sinPi(1e308), cosPi(1e308)]).toEqual([0, 1]);
});

test('an argument that is not finite is refused', () => {
  expect(() => sinPi(Infinity)).toThrow(RangeError);
  expect(() => cosPi(NaN)).toThrow(RangeError);
});
