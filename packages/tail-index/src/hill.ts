import { defineEstimator, sharedOptions, tailOptions } from '@paretian/core';
import { hillAt, hillPath } from './hill-path.js';
import { alphaOf, normalEstimate, withAlphaPath } from './index-estimates.js';
import { heavyTailQuantities } from './quantities.js';

/**
 * Hill's estimator: gamma is the mean of ln(Xᵢ/u) over the k values above the threshold u, and
 * alpha is 1/gamma. The interval is that of Meraghni and Soltane, gamma (1 ∓ z/√k), inverted for
 * alpha. It allows for chance but not for bias, which grows with k.
 *
 * @example
 * hill.estimate(losses, { k: 200 }).estimates.alpha; // { value, standardError, interval }
 */
export const hill = /* @__PURE__ */ defineEstimator({
  name: 'hill',
  kind: 'tail-index',
  summary: 'The mean log excess over the threshold: maximum likelihood for a Pareto tail.',
  source: 'Hill (1975); interval of Meraghni and Soltane',
  needs: 'tail',
  options: { ...tailOptions, confidence: sharedOptions.confidence },
  quantities: heavyTailQuantities,

  estimate({ tail }, { k, confidence }) {
    const gamma = hillAt(tail, k);
    const estimate = normalEstimate(gamma, gamma / Math.sqrt(k), confidence, 0);
    return { estimates: { gamma: estimate, alpha: alphaOf(estimate) } };
  },

  path({ tail }, { k }) {
    const gamma = hillPath(tail, k);
    for (let i = 0; i < k && gamma[i] === 0; i++) gamma[i] = NaN;
    return withAlphaPath(gamma);
  },
});
