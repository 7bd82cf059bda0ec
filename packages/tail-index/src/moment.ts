import { defineEstimator, sharedOptions, tailOptions, type Tail } from '@paretian/core';
import { withDebiasedInterval, type SamplingErrors } from './debiased-interval.js';
import { allTied, hillPath } from './hill-path.js';
import { anyTailFindings, withAlphaPath } from './index-estimates.js';
import { anyTailQuantities } from './quantities.js';

/**
 * The moment estimator, for a gamma of any sign. With $X_i$ the i-th largest value,
 *
 * ```math
 * \hat\gamma = M_1 + 1 - \frac{1}{2 (1 - M_1^2/M_2)}, \qquad
 * M_j = \frac{1}{k} \sum_{i=1}^k \left(\ln \frac{X_i}{X_{k+1}}\right)^j
 * ```
 *
 * The interval is normal, with the asymptotic variance: (1 + gamma²)/k from 0 up. It is moved to
 * allow for the bias at a finite k, about −3/k.
 *
 * Source: Dekkers, Einmahl and de Haan (1989).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { moment } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * moment.estimate(losses, { k: 200 }).estimates.gamma.value; // 0.4463…
 * ```
 */
export const moment = /* @__PURE__ */ defineEstimator({
  name: 'moment',
  kind: 'tail-index',
  summary: 'Hill extended to light and bounded tails by the second moment of the log excesses.',
  source: 'Dekkers, Einmahl and de Haan (1989)',
  needs: 'tail',
  readsOnly: true,
  minSize: 3,
  options: {
    ...tailOptions,
    k: {
      ...sharedOptions.k,
      help: 'How many extremes to use: a count or a rule. The default is 2√n.',
      default: (n: number) => 2 * Math.sqrt(n),
      min: 2,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: anyTailQuantities,

  estimate({ tail }, { k, confidence }) {
    const gamma = momentPath(tail, k)[k - 1];
    if (Number.isNaN(gamma)) throw allTied(k);
    return anyTailFindings(withDebiasedInterval(gamma, (at) => samplingErrors(at, k), confidence));
  },

  path: ({ tail }, { k }) => withAlphaPath(momentPath(tail, k)),
});

/** M₂ − M₁² is the variance of the k logarithms, which Welford's update gives without cancellation. */
function momentPath(tail: Tail, deepest: number): Float64Array {
  const path = hillPath(tail, deepest);
  let squaredDeviations = 0;
  for (let k = 1; k <= deepest; k++) {
    const mean = path[k - 1];
    const square = k * mean * mean;
    path[k - 1] = squaredDeviations > 0 ? mean + (1 - square / squaredDeviations) / 2 : NaN;
    squaredDeviations += square / (k + 1);
  }
  return path;
}

/** The bias is the leading term on a Pareto tail; it is much the same down to a gamma of −1. */
function samplingErrors(gamma: number, k: number): SamplingErrors {
  return { bias: -3 / k, standardError: Math.sqrt(variance(gamma) / k) };
}

function variance(gamma: number): number {
  if (gamma >= 0) return 1 + gamma ** 2;
  const numerator = (1 - gamma) ** 2 * (1 - 2 * gamma) * (1 - gamma + 6 * gamma ** 2);
  return numerator / ((1 - 3 * gamma) * (1 - 4 * gamma));
}
