import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integrate } from '../src/index.js';
import { between } from './arbitraries.js';
import { expectClose } from './reference.js';

test.each([
  ['a sine', Math.sin, 0, Math.PI, 2],
  ['reversed ends', Math.exp, 1, 0, 1 - Math.E],
  ['an empty range', Math.log, 0, 0, 0],
  ['a logarithmic end', Math.log, 0, 1, -1],
  ['a strong singularity', (x) => x ** -0.9, 0, 1, 10],
  ['a Gaussian', (x) => Math.exp(-x * x), -Infinity, Infinity, Math.sqrt(Math.PI)],
  ['a Cauchy tail', (x) => 1 / (1 + x * x), -Infinity, -1e10, 1e-10],
  ['both kinds of end', (x) => Math.exp(-x) / Math.sqrt(x), 0, Infinity, Math.sqrt(Math.PI)],
  ['a tiny value', (x) => Math.exp(-x), 600, Infinity, Math.exp(-600)],
])('it integrates %s', (_, f, lower, upper, expected) => {
  const { value, converged } = integrate(f, lower, upper);
  expect(converged).toBe(true);
  expectClose(value, expected, 1e-12);
});

test('on a power tail, the error estimate covers the error', () => {
  fc.assert(
    fc.property(between(0.1, 6), between(0.01, 100), (alpha, start) => {
      const { value, error, converged } = integrate((x) => x ** -alpha / x, start, Infinity);
      expect(converged).toBe(true);
      expect(Math.abs(value - start ** -alpha / alpha)).toBeLessThan(error + 1e-15 * value);
    }),
  );
});

test('one panel is exact for degree 30', () => {
  expectClose(integrate((x) => x ** 30, -1, 1, { maxPanels: 1 }).value, 2 / 31, 2e-15);
});

test('breakpoints, in any order, find a narrow step', () => {
  const step = (x) => (x > 700 && x < 700.5 ? 1 : 0);
  const breakpoints = Object.freeze([700.5, -3, 700, 700]);
  expectClose(integrate(step, 0, Infinity, { breakpoints }).value, 0.5, 1e-15);
});

test('an integral of zero converges at the rounding of its parts', () => {
  const { value, converged } = integrate(Math.sin, 0, 2 * Math.PI);
  expect(converged).toBe(true);
  expect(Math.abs(value)).toBeLessThan(1e-14);
});

test('a divergent or undefined integral does not converge', () => {
  expect(integrate((x) => 1 / x, 1, Infinity).converged).toBe(false);
  expect(integrate((x) => 1 / (1 - x), 0, 1).converged).toBe(false);
  expect(integrate(Math.sqrt, -1, 1).converged).toBe(false);
});

test('bad arguments are refused', () => {
  expect(() => integrate(Math.sin, NaN, 1)).toThrow(RangeError);
  expect(() => integrate(Math.sin, 0, 1, { relativeTolerance: -1 })).toThrow(RangeError);
});
