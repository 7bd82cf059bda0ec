import { createObservations } from '@paretian/core';
import { lognormalFamily, pareto } from '@paretian/laws';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  defineLossModel,
  expectedShortfall,
  fitLossLaw,
  layerPremium,
  lossQuantiles,
  proportionalHazard,
  riskOf,
} from '../../src/index.js';

const claims = pareto({ alpha: 2.5 }).sample(600, { seed: 3 });
const censored = createObservations({
  values: claims.map((x) => Math.min(x, 5)),
  censored: claims.map((x) => Number(x >= 5)),
});
const exponentialTail = defineLossModel({
  name: 'exponential-tail',
  summary: 'Exponential excesses of mean 1.',
  needs: 'tail',
  takesK: true,
  fit: () => ({ excess: { isf: (s) => -Math.log(s) } }),
});

test.each([
  ['gpd', claims, { model: 'gpd', k: 60 }],
  ['weissman', claims, { model: 'weissman', k: 60 }],
  ['a center', claims, { model: 'weissman', k: 60, center: 0.3 }],
  ['returns', claims.map((x) => -x), { model: 'gpd', k: 60, tail: 'lower' }],
  ['the sample', claims, { model: 'empirical' }],
  ['a plugin', claims, { model: exponentialTail, k: 60 }],
  ['a family', claims, { model: lognormalFamily }],
  ['censored claims', censored, { model: 'gpd', k: 100 }],
])('the law has the figures of the estimators: %s', (_, data, options) => {
  const { law } = fitLossLaw(data, options);
  const shares = [0.9, 0.5, 0.1234, 0.01, 1e-5];
  lossQuantiles(data, shares, options).losses.forEach((loss, i) => {
    expect(law.isf(shares[i]) / loss).toBeCloseTo(1, 9);
  });
  const ratio = (value, estimator, own) =>
    value / estimator.estimate(data, { ...options, ...own }).estimates.risk.value;
  const layer = { retention: 1.2, limit: 10 };
  expect(ratio(riskOf(law).layerPremium(layer), layerPremium, layer)).toBeCloseTo(1, 7);
  for (const probability of [0.2, 0.7, 0.99]) {
    expect(
      ratio(riskOf(law).expectedShortfall(probability), expectedShortfall, { probability }),
    ).toBeCloseTo(1, 7);
  }
});

test('a distortion of the steps is their exact sum', () => {
  const { law } = fitLossLaw([1, 2, 2, 10], { model: 'empirical' });
  const byHand = 1 + Math.sqrt(0.75) + 8 * Math.sqrt(0.25);
  expect(riskOf(law).distortion(proportionalHazard(0.5))).toBeCloseTo(byHand, 12);
  expect(riskOf(law, { tail: 'lower' }).expectedShortfall(0.5)).toBeCloseTo(-1.5, 12);
});

test('draws follow the law, also beyond the data', () => {
  const { law, model } = fitLossLaw(claims);
  const draws = law.sample(20_000, { seed: 1 });
  expect(model).toBe('gpd');
  expect(Math.max(...draws)).toBeGreaterThan(Math.max(...claims));
  for (const x of [1.2, 2, 6]) {
    const share = draws.filter((draw) => draw > x).length / draws.length;
    expect(Math.abs(share - law.sf(x))).toBeLessThan(4 * Math.sqrt(law.sf(x) / draws.length));
  }
});

test('the density of a power tail is alpha S(x) / x', () => {
  const { law } = fitLossLaw(claims, { model: 'weissman', k: 60 });
  const alpha = Math.log(law.sf(10) / law.sf(20)) / Math.LN2;
  expect(law.pdf(10) / ((alpha * law.sf(10)) / 10)).toBeCloseTo(1, 7);
});

test('isf gives the least loss that is exceeded no more often', () => {
  const { law } = fitLossLaw(censored, { model: 'gpd' });
  const holds = (s) => law.sf(law.isf(s)) <= s * (1 + 1e-9) && law.sf(law.isf(s) * (1 - 1e-7)) > s;
  fc.assert(fc.property(fc.double({ min: 1e-4, max: 0.999, noNaN: true }), holds), { seed: 1 });
});

test('auto refuses what it cannot check', () => {
  expect(() => fitLossLaw(claims.slice(0, 50))).toThrow('too few');
  expect(() => fitLossLaw(claims.map((x) => Math.min(x, 3)))).toThrow('at a cap');
  expect(() => fitLossLaw(censored, { model: 'empirical' })).toThrow('known only to pass a limit');
});
