import type { Control } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { ljungBox } from '../tests/ljung-box.js';

/**
 * Tests for clusters by the positive autocorrelations of the ranks of the sizes. A negative one is
 * no cluster: first-order filters leave one at lag 1 on stock indices, which would reject them all.
 * Each is positive with chance 1/2, so the statistic is a binomial mixture of chi-square laws.
 */
export function clusteringPValueOf(residuals: readonly number[], control: Control): number {
  const n = residuals.length;
  const test = ljungBox.estimate(residuals, { of: 'absolute-ranks' }, control);
  const { lags, autocorrelations } = test.details;
  const statistic =
    n *
    (n + 2) *
    autocorrelations.reduce((sum, r, i) => sum + Math.max(0, r) ** 2 / (n - i - 1), 0);
  if (statistic === 0) return 1;
  let pValue = 0;
  for (let positives = 1, chance = 2 ** -lags; positives <= lags; positives++) {
    chance *= (lags + 1 - positives) / positives;
    pValue += chance * chiSquareSf(statistic, positives);
  }
  return pValue;
}
