import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tailOptions,
  type Estimate,
  type Tail,
} from '@paretian/core';
import { gammaQuantile } from '@paretian/numerics';
import { alphaFromGamma, withAlphaPath } from './index-estimates.js';
import { heavyTailQuantities } from './quantities.js';

/**
 * The trimmed Hill estimator, with a fixed number $t$ = `trim` of values trimmed. With $X_i$ the
 * i-th largest value,
 *
 * ```math
 * \hat\gamma = \frac{1}{k - t}
 * \left(t \ln \frac{X_{t+1}}{X_{k+1}} + \sum_{i=t+1}^k \ln \frac{X_i}{X_{k+1}}\right)
 * ```
 *
 * The t most extreme values may be made any larger without moving it. On a Pareto tail it is
 * unbiased and a multiple of a gamma variable of shape k − t, which gives an exact interval.
 *
 * Source: Bhattacharya, Kallitsis and Stoev (2019).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { trimmedHill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * trimmedHill.estimate(losses, { k: 200, trim: 5 }).estimates.alpha.value; // 2.1015…
 * ```
 */
export const trimmedHill = /* @__PURE__ */ defineEstimator({
  name: 'trimmed-hill',
  kind: 'tail-index',
  summary: 'Hill without the most extreme values, for data whose top may be wrong or capped.',
  source: 'Bhattacharya, Kallitsis and Stoev (2019)',
  needs: 'tail',
  readsOnly: true,
  options: {
    ...tailOptions,
    trim: {
      type: 'integer',
      help: 'How many of the k extremes to distrust, from the top. 0 gives Hill.',
      default: 1,
      min: 0,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: heavyTailQuantities,

  estimate({ tail }, { k, trim, confidence }) {
    if (k <= trim) {
      const message = `Trimming ${trim} of k = ${k} values leaves none.`;
      throw new ParetianError('undefined-estimate', message, {
        advice: [
          { option: 'k', text: 'Try a larger k.' },
          { option: 'trim', text: 'Or try a smaller trim.' },
        ],
      });
    }
    const gamma = trimmedPath(tail, k, trim)[k - 1];
    if (Number.isNaN(gamma)) {
      throw new ParetianError(
        'undefined-estimate',
        `After trimming ${trim}, the next ${k + 1 - trim} most extreme values are all equal, so ` +
          'they show no tail.',
        { advice: [{ option: 'k', text: 'Try a larger k.' }] },
      );
    }
    const estimate = exponentialMean(gamma, k - trim, confidence);
    return { estimates: { gamma: estimate, alpha: alphaFromGamma(estimate) } };
  },

  path: ({ tail }, { k, trim }) => withAlphaPath(trimmedPath(tail, k, trim)),
});

/** The formula is the mean of the scaled spacings i ln(Xᵢ/Xᵢ₊₁) past the trimmed ones. */
function trimmedPath(tail: Tail, deepest: number, trim: number): Float64Array {
  const spacings = tail.logSpacings(deepest);
  const path = new Float64Array(deepest).fill(NaN);
  let sum = 0;
  for (let k = trim + 1; k <= deepest; k++) {
    sum += k * spacings[k - 1];
    if (sum > 0) path[k - 1] = sum / (k - trim);
  }
  return path;
}

function exponentialMean(value: number, count: number, confidence: number): Estimate {
  const end = (probability: number) => (value * count) / gammaQuantile(probability, count);
  const [lower, upper] = [end((1 + confidence) / 2), end((1 - confidence) / 2)];
  return {
    value,
    standardError: value / Math.sqrt(count),
    interval: { lower, upper, confidence, method: 'exact' },
  };
}
