import { defineEstimator, sharedOptions, tailOptions, type Warning } from '@paretian/core';
import { logNormalEstimate } from './intervals.js';

/**
 * The mean excess of the k largest values $X_i$ over the threshold $u = X_{k+1}$, of any sign.
 *
 * ```math
 * e(u) = \frac{1}{k} \sum_{i=1}^k (X_i - u)
 * ```
 *
 * Against u it is flat for an exponential tail, and a line of slope gamma/(1 − gamma) for a
 * generalized Pareto tail with gamma < 1.
 *
 * The standard error is that of a mean, and the interval is normal on the log scale. Both need a
 * finite variance, so a tail that looks heavier than gamma = 1/2 gives a warning.
 *
 * Source: Davison and Smith (1990).
 *
 * @example
 * ```ts
 * import { meanExcess } from '@paretian/order-stats';
 *
 * meanExcess.estimate([1, 2, 4, 8, 16], { k: 2 }).estimates.meanExcess.value; // 8
 * ```
 */
export const meanExcess = /* @__PURE__ */ defineEstimator({
  name: 'mean-excess',
  kind: 'order-stats',
  summary: 'The mean distance by which the extremes pass the threshold.',
  source: 'Davison and Smith (1990)',
  needs: 'tail',
  readsOnly: true,
  options: {
    ...tailOptions,
    k: { ...sharedOptions.k, positive: false },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    meanExcess: {
      help: 'The mean of the excesses over the threshold.',
      unit: 1,
      shift: ({ tail }) => (tail === 'absolute' ? 'none' : 'invariant'),
      reflection: ({ tail }) => (tail === 'absolute' ? 'invariant' : 'none'),
    },
  },

  estimate({ tail }, { k, confidence }) {
    const largest = tail.largest(k + 1);
    const value = meanExcessPath(largest)[k - 1];
    if (k === 1 || value === 0) {
      return { estimates: { meanExcess: value }, warnings: [NO_INTERVAL] };
    }
    const { relativeError, gamma } = spreadOfExcesses(largest, value);
    return {
      estimates: { meanExcess: logNormalEstimate(value, relativeError, confidence) },
      warnings: gamma >= 0.5 ? [tooHeavy(gamma)] : [],
    };
  },

  path: ({ tail }, { k }) => ({ meanExcess: meanExcessPath(tail.largest(k + 1)) }),
});

/** A lower threshold adds one spacing to every excess: no term is negative, so none cancels. */
function meanExcessPath(largest: Float64Array): Float64Array {
  const path = new Float64Array(largest.length - 1);
  let mean = 0;
  for (let k = 1; k <= path.length; k++) {
    mean = mean * ((k - 1) / k) + (largest[k - 1] - largest[k]);
    path[k - 1] = mean;
  }
  return path;
}

/** In units of the mean, so that no square overflows. Gamma is that of the first two L-moments. */
function spreadOfExcesses(largest: Float64Array, mean: number) {
  const k = largest.length - 1;
  let squares = 0;
  let pairGaps = 0;
  for (let i = 0; i < k; i++) {
    squares += ((largest[i] - largest[k]) / mean - 1) ** 2;
    pairGaps += (i + 1) * (k - 1 - i) * ((largest[i] - largest[i + 1]) / mean);
  }
  const pairs = k * (k - 1);
  return { relativeError: Math.sqrt(squares / pairs), gamma: 2 - pairs / pairGaps };
}

const NO_INTERVAL: Warning = {
  code: 'undefined-part',
  message: 'An interval needs two excesses or more, not all 0, and is left out.',
  advice: [{ option: 'k', text: 'Try a larger k.' }],
};

function tooHeavy(gamma: number): Warning {
  const message =
    `The excesses suggest gamma of ${gamma.toFixed(2)} or more. From 0.5 their variance is ` +
    'infinite and the interval too short, and from 1 they have no mean. Fit the tail with gpd.';
  return { code: 'infinite-variance', message };
}
