import fc from 'fast-check';
import { expect, test } from 'vitest';
import { regularizedGammaP, regularizedGammaQ } from '../../src/index.js';
import { between, powerOfTen } from '../arbitraries.js';
import { expectClose, expectMatchesTable } from '../reference.js';

test.each([regularizedGammaP, regularizedGammaQ])('%o matches mpmath', (f) => {
  // The table lists the shape first.
  const inTableOrder = Object.defineProperty((a, x) => f(x, a), 'name', { value: f.name });
  expectMatchesTable(inTableOrder, (a, _, tail) => (a <= 170 ? 12 : 4 - 2 * Math.log(tail)));
});

test('an integer shape gives a Poisson sum', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 400 }), between(0, 600), (count, x) => {
      let sum = 0;
      for (let k = 0, term = Math.exp(-x); k < count; term *= x / ++k) sum += term;
      expectClose(regularizedGammaQ(x, count), sum, 1e-13);
    }),
  );
});

test('the tails are probabilities that add up to 1, over all doubles', () => {
  fc.assert(
    fc.property(powerOfTen(-320, 308), powerOfTen(-320, 308), (a, other) => {
      for (const x of [0, other, a / 2, a, 1.5 * a, 1, Infinity]) {
        const tails = [regularizedGammaP(x, a), regularizedGammaQ(x, a)];
        expect(Math.min(...tails)).toBeGreaterThanOrEqual(0);
        expectClose(tails[0] + tails[1], 1, 3e-16);
      }
    }),
  );
});

test('a bad shape or point is refused', () => {
  expect(() => regularizedGammaP(1, 0)).toThrow(RangeError);
  expect(() => regularizedGammaQ(-1, 1)).toThrow(RangeError);
});
