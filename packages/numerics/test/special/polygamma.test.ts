import { expect, test } from 'vitest';
import { digamma, trigamma } from '../../src/index.js';
import { expectMatchesTable } from '../reference.js';

test('digamma matches mpmath, beside its root too', () => expectMatchesTable(digamma, 4));

test('trigamma matches mpmath', () => expectMatchesTable(trigamma, 4));

test('both have their limits at infinity, and refuse a pole', () => {
  expect([digamma(Infinity), trigamma(Infinity)]).toEqual([Infinity, 0]);
  expect(() => digamma(-3)).toThrow(RangeError);
  expect(() => trigamma(0)).toThrow(RangeError);
});
