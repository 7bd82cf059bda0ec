import { describeValue, ParetianError, resolveOptions, type Sample } from '@paretian/core';
import { finiteValues, wholeSample } from './arguments.js';

/**
 * An L-statistic: $\sum_i w_i X_{(i)}$ over the values in ascending order. Give the n weights, or
 * their cumulative function $G$ on [0, 1], for $w_i = G(i/n) - G((i - 1)/n)$: the integral of the
 * empirical quantile function against G.
 *
 * @throws `invalid-option` if a weight is not finite, or there is not one for each value.
 * @example
 * ```ts
 * import { lStatistic } from '@paretian/order-stats';
 *
 * lStatistic([8, 1, 4, 2], [-1, 0, 0, 1]); // 7, the range
 * lStatistic([8, 1, 4, 2], (u) => Math.min(1, Math.max(0, 2 * u - 0.5))); // 3, the midmean
 * ```
 */
export function lStatistic(
  data: ArrayLike<number> | Sample,
  weights: ArrayLike<number> | ((share: number) => number),
): number {
  const sorted = wholeSample('lStatistic', data).sorted();
  const each = typeof weights === 'function' ? increments(weights, sorted.length) : weights;
  return weightedSum('The L-statistic', sorted, checkedWeights(each, sorted.length));
}

function increments(cumulative: (share: number) => number, n: number): Float64Array {
  const at = (share: number) => {
    const value = cumulative(share);
    if (Number.isFinite(value)) return value;
    const message = `The cumulative weight must be finite, but at ${share} it is ${describeValue(value)}.`;
    throw new ParetianError('invalid-option', message);
  };
  const weights = new Float64Array(n);
  for (let i = 0, before = at(0); i < n; i++) {
    const after = at((i + 1) / n);
    weights[i] = after - before;
    before = after;
  }
  return weights;
}

function checkedWeights(given: unknown, n: number): ArrayLike<number> {
  const weights = finiteValues('The weights', given, 'invalid-option');
  if (weights.length === n) return weights;
  const message = `lStatistic needs one weight for each of the ${n} values, not ${weights.length}.`;
  throw new ParetianError('invalid-option', message);
}

/** Neumaier's sum, since the two ends of a heavy-tailed sample can cancel. */
function weightedSum(what: string, values: Float64Array, weights: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const term = weights[i] * values[i];
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  }
  if (Number.isFinite(sum + lost)) return sum + lost;
  throw new ParetianError('undefined-estimate', `${what} overflows. Rescale the data.`);
}

const ORDER = { type: 'integer', help: '', default: 4, min: 1, max: 10 } as const;

/** Options of {@link lMoments}. */
export interface LMomentsOptions {
  /** How many L-moments to give; 4 by default. */
  readonly order?: number;
}

/**
 * The unbiased sample L-moments $l_1$ to $l_\text{order}$: the mean, half the mean distance between
 * two values, and so on. l₃/l₂ is the L-skewness and l₄/l₂ the L-kurtosis. They need only a finite
 * mean. `order` is 4 by default, and at most 10. With the values in ascending order,
 *
 * ```math
 * l_{r+1} = \sum_{j=0}^r (-1)^{r-j} \binom{r}{j} \binom{r+j}{j} b_j, \qquad
 * b_j = \frac{1}{n} \sum_{i=1}^n \frac{\binom{i-1}{j}}{\binom{n-1}{j}} X_{(i)}
 * ```
 *
 * Source: Hosking (1990).
 *
 * @throws `invalid-data` if there are fewer values than `order`.
 * @example
 * ```ts
 * import { lMoments } from '@paretian/order-stats';
 *
 * lMoments([1, 2, 3, 4, 5], { order: 2 }); // Float64Array [3, 1]
 * ```
 */
export function lMoments(
  data: ArrayLike<number> | Sample,
  options: LMomentsOptions = {},
): Float64Array {
  const { order } = resolveOptions('lMoments', { order: ORDER }, options);
  const sorted = wholeSample('lMoments', data).sorted();
  const n = sorted.length;
  if (n < order) {
    const message = `${order} L-moments need at least ${order} values, but there are ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const moments = new Float64Array(order);
  moments[0] = weightedSum('The mean', sorted, new Float64Array(n).fill(1 / n));
  // The higher moments ignore a shift, and a large one would cost them digits.
  const centered = sorted.map((value) => value - sorted[n >> 1]);
  // The weights are discrete Legendre polynomials. Kept as whole numbers, they are exact at small
  // n, where their recurrence would magnify rounding.
  let current = new Float64Array(n).fill(1);
  let previous = new Float64Array(n);
  for (let r = 0; r + 1 < order; r++) {
    for (let i = 0; i < n; i++) {
      const raised = (2 * r + 1) * (2 * i - (n - 1)) * current[i];
      previous[i] = (raised - r * (n + r) * (n - r) * previous[i]) / (r + 1);
    }
    [current, previous] = [previous, current];
    const divisor = n * current[n - 1];
    const weights = current.map((value) => value / divisor);
    moments[r + 1] = weightedSum(`L-moment ${r + 2}`, centered, weights);
  }
  return moments;
}
