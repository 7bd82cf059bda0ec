import fc from 'fast-check';
import { expect } from 'vitest';

export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e9 }).map((i) => min + ((max - min) * i) / 1e9);
export const signs = fc.constantFrom(-1, 1);
export const signedPowers = (min, max) =>
  fc.tuple(signs, between(min, max)).map(([sign, exponent]) => sign * 10 ** exponent);
export const alphas = fc.oneof(
  between(0.1, 2),
  signedPowers(-15, -1).map((offset) => 1 + offset),
  between(-15, -1).map((exponent) => 2 - 10 ** exponent),
  fc.constantFrom(1, 2),
);
export const betas = fc.oneof(between(-1, 1), signs, signedPowers(-12, 0));
export const points = fc.oneof(between(-8, 8), signedPowers(-10, 10));

/** Enough copies of one argument for the array route to fit it, through every halving. */
export const COPIES = 256;

/** A method of a law at one argument, by each of the two routes. */
export const routes = [
  { route: 'a number', at: (method, x) => method(x) },
  { route: 'an array', at: (method, x) => method(new Float64Array(COPIES).fill(x))[COPIES - 1] },
];

export function expectClose(actual, expected, tolerance = 1e-12) {
  if (expected === 0 || !Number.isFinite(expected)) expect(actual + 0).toBe(expected + 0);
  else expect(Math.abs(actual / expected - 1), `${actual}, ${expected}`).toBeLessThan(tolerance);
}

export function expectError(action, code, message) {
  expect(action).toThrow(expect.objectContaining({ name: 'ParetianError', code }));
  expect(action).toThrow(message);
}
