import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tailOptions,
  type Tail,
} from '@paretian/core';
import { withDebiasedInterval, type SamplingErrors } from './debiased-interval.js';
import { hillPath } from './hill-path.js';
import { anyTailFindings, withAlphaPath } from './index-estimates.js';
import { anyTailQuantities } from './quantities.js';

/**
 * The generalized Hill estimator, for a gamma of any sign. With $X_j$ the j-th largest value and
 * $H(j)$ Hill's gamma at j,
 *
 * ```math
 * \hat\gamma = \frac{1}{k} \sum_{j=1}^k \ln \frac{UH_j}{UH_{k+1}}, \qquad UH_j = X_{j+1} H(j)
 * ```
 *
 * It reads k + 2 values. The interval is normal, with the asymptotic variance: (1 + gamma²)/k from
 * 0 up. It is moved to allow for the bias at a finite k, about −(gamma + 1/2) ln(k)/k.
 *
 * Source: Beirlant, Vynckier and Teugels (1996).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { generalizedHill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * generalizedHill.estimate(losses, { k: 200 }).estimates.gamma.value; // 0.4143…
 * ```
 */
export const generalizedHill = /* @__PURE__ */ defineEstimator({
  name: 'generalized-hill',
  kind: 'tail-index',
  summary: 'The slope at the end of the generalized quantile plot, for a tail of any weight.',
  source: 'Beirlant, Vynckier and Teugels (1996)',
  needs: 'tail',
  readsOnly: true,
  minSize: 3,
  options: {
    ...tailOptions,
    k: {
      ...sharedOptions.k,
      help: 'How many extremes to use: a count or a rule. The default is 2√n.',
      default: (n: number) => 2 * Math.sqrt(n),
      max: (size: number) => size - 2,
      depth: (k: number) => k + 2,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: anyTailQuantities,

  estimate({ tail }, { k, confidence }) {
    const gamma = slopePath(tail, k)[k - 1];
    if (Number.isNaN(gamma)) {
      throw new ParetianError(
        'undefined-estimate',
        'The two most extreme values are equal, so the first score is 0 and has no logarithm at ' +
          'any k. Use the moment estimator, which allows such a tie.',
      );
    }
    return anyTailFindings(withDebiasedInterval(gamma, (at) => samplingErrors(at, k), confidence));
  },

  path: ({ tail }, { k }) => withAlphaPath(slopePath(tail, k)),
});

/** Hill's sum over the log spacings of the scores, which are free of the data's unit. */
function slopePath(tail: Tail, deepest: number): Float64Array {
  const hill = hillPath(tail, deepest + 1);
  const spacings = tail.logSpacings(deepest + 1);
  const path = new Float64Array(deepest);
  if (hill[0] === 0) return path.fill(NaN);
  let sum = 0;
  for (let k = 1; k <= deepest; k++) {
    sum += k * (spacings[k] + Math.log(hill[k - 1] / hill[k]));
    path[k - 1] = sum / k;
  }
  return path;
}

/** The mean logarithm of the j-th score is off by a multiple of 1/j, and these sum to ln k. */
function samplingErrors(gamma: number, k: number): SamplingErrors {
  const multiple = gamma + 0.5 / (1 - 2 * Math.min(gamma, 0));
  return { bias: (-multiple * Math.log(k)) / k, standardError: Math.sqrt(variance(gamma) / k) };
}

function variance(gamma: number): number {
  if (gamma >= 0) return 1 + gamma ** 2;
  return ((1 - gamma) * (1 + gamma + 2 * gamma ** 2)) / (1 - 2 * gamma);
}
