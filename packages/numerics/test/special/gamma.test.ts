import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gamma, logGamma } from '../../src/index.js';
import { between } from '../arbitraries.js';
import { expectClose, expectMatchesTable } from '../reference.js';

test('gamma matches mpmath', () => expectMatchesTable(gamma, 4));

test('logGamma matches mpmath, beside its roots too', () => expectMatchesTable(logGamma, 4));

test('gamma is exact for every factorial that a double holds', () => {
  let factorial = 1n;
  for (let n = 1; n <= 23; factorial *= BigInt(n++)) expect(BigInt(gamma(n))).toBe(factorial);
  expect([logGamma(1), logGamma(2)]).toEqual([0, 0]);
});

test('gamma overflows and underflows cleanly', () => {
  expect([171.7, 1e300, Infinity].map(gamma)).toEqual([Infinity, Infinity, Infinity]);
  expect([-190.5, -1000.5].map((x) => Math.abs(gamma(x)))).toEqual([0, 0]);
  expect(logGamma(Infinity)).toBe(Infinity);
});

test.each([0, -1, -1e300, -Infinity, NaN])('%d is refused', (x) => {
  expect(() => gamma(x)).toThrow(RangeError);
  expect(() => logGamma(x)).toThrow(RangeError);
});

test('Γ(x + 1) = x Γ(x)', () => {
  fc.assert(
    fc.property(between(-64, 64), (x) => {
      fc.pre(!Number.isInteger(x));
      expectClose(gamma(x + 1), x * gamma(x), 2e-15);
    }),
  );
});
