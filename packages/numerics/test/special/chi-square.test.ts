import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chiSquareQuantile, chiSquareSf, normalCdf } from '../../src/index.js';
import { between } from '../arbitraries.js';
import { expectClose } from '../reference.js';

test('one degree of freedom is a squared normal, and two an exponential', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 37_000 }), between(0, 1), (i, p) => {
      const z = i / 1024;
      expectClose(chiSquareSf(z * z, 1), 2 * normalCdf(-z), 3e-15);
      expectClose(chiSquareSf(z * z, 2), Math.exp((-z * z) / 2), 3e-15);
      expectClose(chiSquareQuantile(p, 2), -2 * Math.log1p(-p), 3e-15);
    }),
  );
});

test('all the mass is above a negative x, and degreesOfFreedom must be positive', () => {
  expect(chiSquareSf(-1e-17, 3)).toBe(1);
  expect(() => chiSquareSf(1, 0)).toThrow('degreesOfFreedom must be positive');
  expect(() => chiSquareQuantile(0.5, -1)).toThrow('degreesOfFreedom must be positive');
});
