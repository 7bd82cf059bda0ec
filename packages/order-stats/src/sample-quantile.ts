import { defineEstimator, sharedOptions } from '@paretian/core';
import { regularizedBeta } from '@paretian/numerics';
import { firstInteger } from './first-integer.js';

/**
 * The sample quantile, linear between order statistics: R's type 7 and NumPy's default. With the
 * values in ascending order,
 *
 * ```math
 * Q(p) = X_{(j)} + (h - j) (X_{(j+1)} - X_{(j)}), \qquad
 * h = 1 + (n - 1) p, \quad j = \lfloor h \rfloor
 * ```
 *
 * The interval runs between two order statistics, chosen from the binomial law so that each end
 * misses with probability at most (1 − confidence)/2, for independent values of any law. An end is
 * infinite where the sample is too small to bound it. `details.coverage` is the exact coverage for
 * a continuous law, and a lower bound for any other.
 *
 * Source: Hyndman and Fan (1996), definition 7.
 *
 * @example
 * ```ts
 * import { sampleQuantile } from '@paretian/order-stats';
 *
 * sampleQuantile.estimate([1, 2, 3, 4], { probability: 0.5 }).estimates.quantile.value; // 2.5
 * ```
 */
export const sampleQuantile = /* @__PURE__ */ defineEstimator({
  name: 'sample-quantile',
  kind: 'order-stats',
  summary: 'The sample quantile, linear between order statistics.',
  source: 'Hyndman and Fan (1996), definition 7',
  needs: 'sample',
  readsOnly: true,
  minSize: 1,
  allowsConstant: true,
  options: {
    probability: {
      type: 'number',
      help: 'The share of the data below the quantile.',
      default: 0.5,
      min: 0,
      max: 1,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    quantile: {
      help: 'The quantile.',
      unit: 1,
      shift: 'equivariant',
      reflection: ({ probability }) => (probability === 0.5 ? 'opposite' : 'none'),
    },
  },
  estimate({ sample }, { probability, confidence }) {
    const sorted = sample.sorted();
    const { lowerRank, upperRank, coverage } = boundingRanks(sample.n, probability, confidence);
    const interval = {
      lower: lowerRank < 1 ? -Infinity : sorted[lowerRank - 1],
      upper: upperRank > sample.n ? Infinity : sorted[upperRank - 1],
      confidence,
      method: 'order-statistics',
    };
    const value = interpolatedQuantile(sorted, probability);
    return { estimates: { quantile: { value, interval } }, details: { coverage } };
  },
  truth: (law, { probability }) => ({ quantile: law.quantile(probability) }),
});

function interpolatedQuantile(sorted: Float64Array, probability: number): number {
  const position = (sorted.length - 1) * probability;
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  const weight = position - Math.floor(position);
  const gap = above - below;
  // A weighted mean cannot overflow, as the difference of two huge values can.
  if (gap === Infinity) return (1 - weight) * below + weight * above;
  return weight < 0.5 ? below + weight * gap : above - (1 - weight) * gap;
}

/** Ranks count from 1; 0 and n + 1 stand for no bound. */
function boundingRanks(n: number, p: number, confidence: number) {
  const allowed = (1 - confidence) / 2;
  const liesAbove = (rank: number) =>
    rank < 1 ? 0 : regularizedBeta(1 - p, n - rank + 1, rank, p);
  const liesBelow = (rank: number) => (rank > n ? 0 : regularizedBeta(p, rank, n - rank + 1));
  // At a low confidence the ranks could otherwise leave out the estimate itself.
  const position = 1 + (n - 1) * p;
  const lowerRank = firstInteger(1, Math.floor(position) + 1, (r) => liesAbove(r) > allowed) - 1;
  const upperRank = firstInteger(Math.ceil(position), n + 1, (r) => liesBelow(r) <= allowed);
  return { lowerRank, upperRank, coverage: 1 - liesAbove(lowerRank) - liesBelow(upperRank) };
}
