import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '@paretian/core';
import type { Warning } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { exceedanceTimes, gapsBetween, intervalsRatio, outwards } from './exceedances.js';

const FEWEST_CLUSTERS = 20;

/**
 * The extremal index theta: 1 where extremes come alone, and 1/m where they come in clusters of
 * mean size m. From the $N - 1$ waits $T_i$ between $N$ exceedances,
 *
 * ```math
 * \hat\theta = \min\left(1, \frac{2 \left(\sum (T_i - 1)\right)^2}
 * {(N - 1) \sum (T_i - 1)(T_i - 2)}\right)
 * ```
 *
 * If no wait is above 2, the sums are of $T_i$ and $T_i^2$. `details.uncapped` is the ratio itself.
 *
 * The interval is normal for ln theta, whose variance is (2/theta − 1)/(number of waits) for
 * independent waits of the limiting law. It allows for chance but not for bias, which grows with k.
 *
 * Source: Ferro and Segers (2003), the intervals estimator.
 *
 * @example
 * ```ts
 * import { student } from '@paretian/laws';
 * import { extremalIndex } from '@paretian/time-series';
 *
 * const returns = student({ degreesOfFreedom: 3 }).sample(500, { seed: 1 });
 * extremalIndex.estimate(returns, { tail: 'lower', k: 50 }).estimates.theta.value; // 0.9922…
 * ```
 */
export const extremalIndex = /* @__PURE__ */ defineEstimator({
  name: 'extremal-index',
  kind: 'time-series',
  summary: 'How much the extremes cluster: one over the mean size of a cluster.',
  source: 'Ferro and Segers (2003), the intervals estimator',
  needs: 'sequence',
  readsOnly: true,
  minSize: 4,
  options: {
    ...tailOptions,
    k: {
      type: 'k',
      help: 'How many extremes to use: a count or a rule. The default is twice the root of n.',
      default: (n: number) => 2 * Math.sqrt(n),
      min: 2,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    theta: { help: 'The extremal index, above 0 and at most 1.', unit: 0, range: [0, 1] },
  },

  estimate({ sample, tail }, { k, confidence }) {
    const size = outwards(tail.side, tail.center);
    const times = exceedanceTimes(sample.values, size, tail.threshold(k));
    if (times.length < 2) {
      throw new ParetianError(
        'undefined-estimate',
        `At k = ${k}, ties leave ${times.length} of the values above the threshold, and a wait ` +
          'between extremes takes 2.',
        { advice: [{ option: 'k', text: 'Try a larger k.' }] },
      );
    }
    const gaps = gapsBetween(times);
    const uncapped = intervalsRatio(gaps);
    const theta = Math.min(1, uncapped);
    const relativeError = Math.sqrt((2 / theta - 1) / gaps.length);
    const factor = Math.exp(-normalQuantile((1 - confidence) / 2) * relativeError);
    const upper = Math.min(1, theta * factor);
    const interval = { lower: theta / factor, upper, confidence, method: 'log-normal' };
    return {
      estimates: { theta: { value: theta, standardError: theta * relativeError, interval } },
      warnings: clusterWarnings(gaps, theta),
      details: { exceedances: times.length, uncapped },
    };
  },
});

function clusterWarnings(gaps: Float64Array, theta: number): Warning[] {
  const count = gaps.length + 1;
  if (gaps.every((gap) => gap <= 2)) {
    const message =
      `The ${count} extremes form one unbroken stretch, as under a trend, so the estimate of 1 ` +
      'says nothing. Use returns or differences.';
    return [
      { code: 'one-cluster', message, advice: [{ option: 'k', text: 'Or try a smaller k.' }] },
    ];
  }
  if (theta * count >= FEWEST_CLUSTERS) return [];
  const message =
    `The ${count} extremes form about ${Math.round(theta * count)} clusters, too few to trust ` +
    'the interval.';
  return [{ code: 'few-clusters', message, advice: [{ option: 'k', text: 'Try a larger k.' }] }];
}
