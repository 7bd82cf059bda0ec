import { defineEstimator } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { rescaled, shapeOf, subtractMean } from './deviations.js';
import { invariant } from './quantities.js';

const FEWEST_FOR_CHI_SQUARE = 100;

/**
 * The Jarque-Bera test of normality, from the skewness $S$ and the kurtosis $K$ with moments of
 * divisor n, against a chi-square law of 2 degrees of freedom. On a small sample prefer
 * {@link shapiroWilk}.
 *
 * ```math
 * JB = \frac{n}{6} \left(S^2 + \frac{(K - 3)^2}{4}\right)
 * ```
 *
 * Source: Jarque and Bera (1987).
 *
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { jarqueBera } from '@paretian/time-series';
 *
 * const values = normal().sample(500, { seed: 1 });
 * jarqueBera.estimate(values).estimates.pValue.value; // 0.8829…
 * ```
 */
export const jarqueBera = /* @__PURE__ */ defineEstimator({
  name: 'jarque-bera',
  kind: 'test',
  summary: 'Tests normality by the skewness and the kurtosis.',
  source: 'Jarque and Bera (1987)',
  needs: 'sample',
  readsOnly: true,
  minSize: 4,
  options: {},
  quantities: {
    statistic: { help: 'The distance of skewness and kurtosis from 0 and 3.', ...invariant },
    pValue: { help: 'The chance of as large a distance in a large normal sample.', ...invariant },
  },

  estimate({ sample, n }) {
    const { skewness, kurtosis } = shapeOf(subtractMean(rescaled(sample.values)));
    const statistic = (n / 6) * (skewness ** 2 + (kurtosis - 3) ** 2 / 4);
    const message =
      `With ${n} values, fewer than ${FEWEST_FOR_CHI_SQUARE}, the chi-square law is rough and ` +
      'so is the p-value. Use shapiro-wilk.';
    return {
      estimates: { statistic, pValue: chiSquareSf(statistic, 2) },
      warnings: n < FEWEST_FOR_CHI_SQUARE ? [{ code: 'unreliable-p-value', message }] : [],
      details: { skewness, kurtosis },
    };
  },
});
