import { generalizedPareto, lognormal } from '@paretian/laws';
import { expect, test } from 'vitest';
import { aggregateLoss, riskOf } from '../../src/index.js';

const wide = lognormal({ mu: 0, sigma: 2 });
const gpd = (gamma: number, scale = 1, location = 0) =>
  generalizedPareto({ gamma, scale, location });

// The quantile and the shortfall at 99.5% and at 99.9%, by Laplace inversion with Euler summation.
test.each([
  ['lognormal', 100, wide, [3190.2997, 5127.8084, 5853.0601, 9470.7069]],
  ['lognormal', 10, wide, [797.51957, 1532.9852, 1779.1585, 3242.575]],
  ['lognormal', 1000, wide, [14677.357, 19302.064, 21149.396, 29421.521]],
  ['GPD', 100, gpd(0.5), [493.05094, 772.99933, 837.75798, 1468.2269]],
  ['infinite-mean', 10, gpd(1), [2064.8078, Infinity, 10081.06, Infinity]],
  ['shifted GPD', 10, gpd(0.5, 7, 10), [887.39775, 1507.6705, 1651.4029, 3047.2601]],
])('%s losses at rate %d match Laplace inversion', (_, rate, law, expected) => {
  const risk = riskOf(aggregateLoss(law, { rate }));
  const found = [0.995, 0.999].flatMap((p) => [risk.valueAtRisk(p), risk.expectedShortfall(p)]);
  expected.forEach((value, i) => {
    if (value === Infinity) expect(found[i]).toBe(Infinity);
    else expect(Math.abs(found[i] / value - 1)).toBeLessThan(2e-6);
  });
});
