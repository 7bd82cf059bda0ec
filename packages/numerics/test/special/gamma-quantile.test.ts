import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gammaQuantile, regularizedGammaP, regularizedGammaQ } from '../../src/index.js';
import { powerOfTen } from '../arbitraries.js';
import { expectMatchesTable } from '../reference.js';

test('it matches mpmath, within the condition number 1 / shape', () => {
  expectMatchesTable(gammaQuantile, (_, shape) => 4 / Math.min(1, shape));
});

test('the probability lies between those of the neighbours of its quantile', () => {
  fc.assert(
    fc.property(powerOfTen(-300, 0), powerOfTen(-15, 0), powerOfTen(0, 40), (p, q, shape) => {
      const [low, high] = [gammaQuantile(p / 2, shape), gammaQuantile(1 - q / 2, shape)];
      expect(regularizedGammaP(low * (1 - 1e-14), shape)).toBeLessThan(p / 2);
      expect(regularizedGammaP(low * (1 + 1e-14), shape)).toBeGreaterThan(p / 2);
      expect(regularizedGammaQ(high * (1 - 1e-14), shape)).toBeGreaterThan(1 - (1 - q / 2));
      expect(regularizedGammaQ(high * (1 + 1e-14), shape)).toBeLessThan(1 - (1 - q / 2));
    }),
  );
});

test('it is never NaN or negative, over all doubles', () => {
  fc.assert(
    fc.property(powerOfTen(-323, 0), powerOfTen(-320, 308), (p, shape) =>
      [5e-324, p, 0.5, 1 - 2 ** -53].every((each) => gammaQuantile(each, shape) >= 0),
    ),
  );
});

test('it has the ends of the support, and refuses bad arguments', () => {
  expect([gammaQuantile(0, 2), gammaQuantile(1, 2)]).toEqual([0, Infinity]);
  expect(() => gammaQuantile(-0.1, 2)).toThrow(RangeError);
  expect(() => gammaQuantile(0.5, 0)).toThrow(RangeError);
});
