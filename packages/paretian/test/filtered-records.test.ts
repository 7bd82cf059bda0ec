import { expect, test, vi } from 'vitest';
import { ljungBox } from '../src/index.js';

const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
const recipe = await import('../../../docs/examples/filtered-records.mjs');
log.mockRestore();

test('the filter finds the simulated season and leaves independent normal residuals', () => {
  const before = ljungBox.estimate(recipe.prices, { of: 'ranks', lags: 26 });
  expect(before.estimates.pValue.value).toBeLessThan(1e-10);
  for (const [name, truth] of Object.entries({ sar1: 0.6, sma1: 0.3 })) {
    const { lower, upper } = recipe.fit.estimates[name].interval;
    expect(lower).toBeLessThan(truth);
    expect(upper).toBeGreaterThan(truth);
  }
  expect(Math.min(...Object.values(recipe.checks))).toBeGreaterThan(0.05);
});

test('the tests reject the record fits and accept the likelihood, as the manual says', () => {
  const [third, ...others] = recipe.byRecords;
  expect(third.refused).toMatch(/alpha between 0 and 2/);
  expect(others.map(({ ad, ks }) => Math.max(ad, ks) < 0.001)).toEqual([true, true]);
  const { alpha, scale, ad, ks } = recipe.byLikelihood;
  expect(alpha).toBeGreaterThan(1.95);
  expect(scale / Math.SQRT1_2).toBeCloseTo(1, 1);
  expect(Math.min(ad, ks)).toBeGreaterThan(0.05);
});
