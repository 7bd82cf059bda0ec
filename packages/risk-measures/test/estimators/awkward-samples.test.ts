import { ParetianError } from '@paretian/core';
import { expect, it, vi } from 'vitest';
import { valueAtRisk } from '../../src/index.js';
import { shareOf } from '../../src/models/fitted-loss.js';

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
