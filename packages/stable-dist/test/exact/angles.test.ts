import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anglesOf, tanHalfPi } from '../../src/exact/angles.js';

// By mpmath at 40 digits.
test.each([
  [1e-7, 1.5707963267949094674e-7],
  [0.3, 0.50952544949442878855],
  [0.8, 3.0776835371752541331],
  [0.9999999999, 6366197196.934295503],
  [1.00000001, -63661977.623661950031],
  [1.4, -1.376381920471173942],
  [1.7, -0.50952544949442889838],
  [1.9999999999, -1.5707964567631674623e-10],
])('tanHalfPi(%d) is relatively accurate', (alpha, expected) => {
  expect(Math.abs(tanHalfPi(alpha) / expected - 1)).toBeLessThan(5e-16);
});

test('tanHalfPi is exact at 1/2, 3/2 and 2', () => {
  expect([0.5, 1.5, 2].map(tanHalfPi)).toEqual([1, -1, 0]);
});

test('the angles agree with their textbook forms', () => {
  const alphas = fc.double({ min: 1e-12, max: 1.99, noNaN: true }).filter((alpha) => alpha !== 1);
  fc.assert(
    fc.property(alphas, fc.double({ min: -1, max: 1, noNaN: true }), (alpha, beta) => {
      const width = Math.PI / 2 + Math.atan(beta * tanHalfPi(alpha)) / alpha;
      const angles = anglesOf(alpha, beta);
      expect(angles.width).toBeCloseTo(width, 13);
      expect(angles.centreGap).toBeCloseTo(Math.PI - width, 13);
      expect(angles.tailGap).toBeCloseTo(Math.PI - alpha * width, 13);
    }),
  );
});

test('the angle of a missing power tail is exactly 0', () => {
  expect(anglesOf(0.7, -1).width).toBe(0);
  expect(anglesOf(0.7, 1).centreGap).toBe(0);
  expect(anglesOf(1.3, -1).tailGap).toBe(0);
});
