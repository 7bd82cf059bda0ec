import { expect, test } from 'vitest';
import { stable } from '../src/index.js';
import { expectClose, expectError } from './support.js';

test('the support has an edge only for alpha < 1 and beta = ±1', () => {
  const line = { lower: -Infinity, upper: Infinity };
  expect(stable({ alpha: 1, beta: 1 }).support()).toEqual(line);
  expect(stable({ alpha: 0.5, beta: 0.999 }).support()).toEqual(line);
  expect(stable({ alpha: 0.7, beta: -1, location: 4 }).support()).toEqual({ ...line, upper: 4 });
  const levy = stable({ alpha: 0.5, beta: 1, scale: 2, parameterization: 'S0' });
  expect(levy.support()).toEqual({ ...line, lower: -2 });
});

test('the mean is the S1 location, infinite or undefined', () => {
  expect(stable({ alpha: 1.2, beta: 0.5, location: 3 }).mean()).toBe(3);
  expect(stable({ alpha: 1.5, beta: 0.5, scale: 2, parameterization: 'S0' }).mean()).toBe(1);
  expect(stable({ alpha: 1, beta: -1 }).mean()).toBe(-Infinity);
  expectError(() => stable({ alpha: 1 }).mean(), 'undefined-estimate', /median/);
});

test('the variance is finite only for the normal law', () => {
  expect(stable({ alpha: 2, scale: 5 }).variance()).toBe(50);
  expect(stable({ alpha: 2 - 1e-15 }).variance()).toBe(Infinity);
});

test.each([0.4, 1, 1.5, 2 - 1e-9])('the tail constants give the far tails at alpha %d', (alpha) => {
  const law = stable({ alpha, beta: 0.4, scale: 3, location: 1 });
  const { lower, upper } = law.tailConstants();
  expectClose(upper, law.sf(1e50) * 1e50 ** alpha);
  expectClose(lower, law.cdf(-1e50) * 1e50 ** alpha);
});

test('a light tail has the constant 0', () => {
  expect(stable({ alpha: 2 }).tailConstants()).toEqual({ lower: 0, upper: 0 });
  expect(stable({ alpha: 1.5, beta: 1, scale: 1e300 }).tailConstants().lower).toBe(0);
});
