import { expect, it } from 'vitest';
import { logRatio } from '../src/index.js';

it.each([
  [8, 2, 2 * Math.LN2],
  [2, 8, -2 * Math.LN2],
  [1 + 2 ** -40, 1, 2 ** -40 - 2 ** -81],
  [1 - 2 ** -40, 1, -(2 ** -40) - 2 ** -81],
  [1e300, 1e-300, 600 * Math.LN10],
  [1e-300, 1e300, -600 * Math.LN10],
])('logRatio(%d, %d) has all its digits', (numerator, denominator, expected) => {
  expect(Math.abs(logRatio(numerator, denominator) / expected - 1)).toBeLessThan(1e-15);
});
