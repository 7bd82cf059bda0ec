import { defineEstimator, ParetianError } from '@paretian/core';
import { rescaled, shapeOf, subtractMean } from './deviations.js';
import { invariant } from './quantities.js';
import { shapiroPValue, shapiroWeights } from './royston.js';

const MOST_VALUES = 5000;

/**
 * The Shapiro-Wilk test of normality: W is the squared correlation of the sorted values with
 * weights made from normal scores. Weights and p-value are Royston's, as in R's `shapiro.test`.
 *
 * ```math
 * W = \frac{\left(\sum_i a_i X_{(i)}\right)^2}{\sum_i (X_i - \bar X)^2}, \qquad \sum_i a_i^2 = 1
 * ```
 *
 * Source: Shapiro and Wilk (1965); approximation of Royston (1992).
 *
 * @throws `limit-exceeded` past 5,000 values, where the p-value is not calibrated.
 * @example
 * ```ts
 * import { shapiroWilk } from '@paretian/time-series';
 *
 * shapiroWilk.estimate([2.1, 3.4, 1.9, 5.6, 2.8, 3.1]).estimates.pValue.value; // 0.2135…
 * ```
 */
export const shapiroWilk = /* @__PURE__ */ defineEstimator({
  name: 'shapiro-wilk',
  kind: 'test',
  summary: 'Tests normality by the straightness of the normal quantile plot; up to 5,000 values.',
  source: 'Shapiro and Wilk (1965); approximation of Royston (1992)',
  needs: 'sample',
  readsOnly: true,
  minSize: 3,
  options: {},
  quantities: {
    statistic: { help: 'W, which is near 1 for a normal sample.', ...invariant },
    pValue: { help: 'The chance of as small a W in a normal sample.', ...invariant },
  },

  estimate({ sample, n }) {
    if (n > MOST_VALUES) {
      throw new ParetianError(
        'limit-exceeded',
        `The p-value of shapiro-wilk is calibrated up to ${MOST_VALUES} values, and there are ` +
          `${n}. Use jarque-bera or normality-test.`,
      );
    }
    const deviations = subtractMean(rescaled(sample.sorted()));
    const weights = shapiroWeights(n);
    const slope = weights.reduce((sum, weight, i) => sum + weight * deviations[i], 0);
    // 1 − W from the residuals, since W itself is too near 1 to subtract.
    const unexplained = weights.reduce((sum, w, i) => sum + (deviations[i] - slope * w) ** 2, 0);
    const shortfall = unexplained / shapeOf(deviations).sumOfSquares;
    return { estimates: { statistic: 1 - shortfall, pValue: shapiroPValue(shortfall, n) } };
  },
});
