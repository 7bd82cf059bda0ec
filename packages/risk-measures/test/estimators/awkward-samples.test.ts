import { ParetianError } from '@paretian/core';
import { expect, it, vi } from 'vitest';
import { valueAtRisk } from '../../src/index.js';
import { shareOf } from '../../src/models/fitted-loss.js';
import { exceedanceAt } from '../../src/models/tail-curve.js';

it('gives the share beyond the data where the sum of the parts overflows', () => {
  expect(shareOf(-1e308, 1e308, 1e308)).toBeCloseTo(2 / 5, 15);
  expect(shareOf(1, Infinity, -1)).toBe(1);
  expect(shareOf(1, 0)).toBe(0);
});

it('fits a model that takes no k once for a whole path, and again for the next call', () => {
  const fit = vi.fn(() => ({ quantile: (p: number) => p }));
  const options = { model: { name: 'uniform', fit }, probability: 0.75 };
  const data = [1, 2, 3, 4, 5, 6];
  expect([...valueAtRisk.path(data, options).estimates.risk]).toEqual(Array(5).fill(0.75));
  expect(fit).toHaveBeenCalledTimes(1);
  expect(valueAtRisk.estimate(data, { ...options, probability: 0.5 }).estimates.risk.value).toBe(
    0.5,
  );
});

it('does not repeat a failed fit along a path', () => {
  const fit = vi.fn(() => {
    throw new ParetianError('no-convergence', 'No fit.');
  });
  const { estimates } = valueAtRisk.path([1, 2, 3, 4], { model: { name: 'failing', fit } });
  expect([...estimates.risk]).toEqual([NaN, NaN, NaN]);
  expect(fit).toHaveBeenCalledTimes(1);
});

const twoTerms = (first: number, second: number) => ({
  p: 0.1,
  start: 1,
  slopes: [
    { size: first, exponent: -0.5 },
    { size: second, exponent: -0.4 },
  ],
});

it('refuses a tail of two terms that overflow', () => {
  expect(() => exceedanceAt(twoTerms(1, -Infinity), 2)).toThrow(ParetianError);
});

it('finds no exceedance under a tail that never turns upwards', () => {
  expect(exceedanceAt(twoTerms(0, -1), 2)).toBe(0);
  expect(exceedanceAt(twoTerms(1e-40, -1), 2)).toBe(0);
});
