import { defineEstimator, logRatio, sharedOptions, tailOptions } from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';
import { tiedValues } from './gap-ratio.js';
import { alphaFromGamma, withAlphaPath } from './index-estimates.js';
import { heavyTailQuantities } from './quantities.js';

/**
 * The two-quantile ratio $\hat\gamma = \log_2(X_k / X_{2k})$, where $X_j$ is the j-th largest
 * value. The k − 1 most extreme values may be wrong or censored without changing it. The interval
 * is normal, with the variance $\gamma^2 / (2k \ln^2 2)$ of a Pareto tail.
 *
 * Source: Mittnik and Rachev, equation 5.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { quantileRatio } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * quantileRatio.estimate(losses, { k: 100 }).estimates.alpha.value; // 1.9654…
 * ```
 */
export const quantileRatio = /* @__PURE__ */ defineEstimator({
  name: 'quantile-ratio',
  kind: 'tail-index',
  summary: 'The ratio of the k-th to the 2k-th largest value.',
  source: 'Mittnik and Rachev, equation 5',
  needs: 'tail',
  readsOnly: true,
  options: {
    ...tailOptions,
    k: {
      type: 'k',
      help: 'Half of the extremes to use: a count or a rule. The default is half the root of n.',
      default: (n: number) => Math.sqrt(n) / 2,
      max: (size: number) => size / 2,
      depth: (k: number) => 2 * k,
      positive: true,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: heavyTailQuantities,

  estimate({ tail }, { k, confidence }) {
    const largest = tail.largest(2 * k);
    const gamma = gammaAt(largest, k);
    if (Number.isNaN(gamma)) {
      throw tiedValues(`The extremes of ranks ${k}, ${2 * k}`, [
        largest[k - 1],
        largest[2 * k - 1],
      ]);
    }
    const estimate = normalEstimate(gamma, gamma / (Math.LN2 * Math.sqrt(2 * k)), confidence, 0);
    return { estimates: { gamma: estimate, alpha: alphaFromGamma(estimate) } };
  },

  path({ tail }, { k: deepest }) {
    const largest = tail.largest(2 * deepest);
    const gamma = new Float64Array(deepest);
    for (let k = 1; k <= deepest; k++) gamma[k - 1] = gammaAt(largest, k);
    return withAlphaPath(gamma);
  },
});

function gammaAt(largest: Float64Array, k: number): number {
  const high = largest[k - 1];
  const low = largest[2 * k - 1];
  return high === low ? NaN : logRatio(high, low) / Math.LN2;
}
