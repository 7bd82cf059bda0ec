import type { Sample } from '../inputs/types.js';
import { medianOfSorted } from '../sorted.js';

const MOST_GROUPS = 30;
const LEAST_GROUP_SIZE = 20;
/** The upper 0.5% points of chi-square with 1 to 10 degrees of freedom. */
const CRITICAL = [7.879, 10.597, 12.838, 14.86, 16.75, 18.548, 20.278, 21.955, 23.589, 25.188];

/**
 * Whether values only rise or only fall, ties aside, as a whole or within up to 30 groups. Such an
 * order says nothing of how they arose.
 *
 * @example
 * ```ts
 * import { isMerelySorted } from '@paretian/core';
 *
 * isMerelySorted([9, 7, 7, 4, 1]); // true
 * ```
 */
export function isMerelySorted(values: ArrayLike<number>): boolean {
  let rises = 0;
  let falls = 0;
  for (let t = 1; t < values.length; t++) {
    if (values[t] > values[t - 1]) rises++;
    else if (values[t] < values[t - 1]) falls++;
  }
  const restarts = Math.min(rises, falls);
  const most = Math.min(MOST_GROUPS - 1, values.length / LEAST_GROUP_SIZE);
  // Rare events among zeros have few steps too, but as many up as down.
  return restarts <= most && Math.max(rises, falls) > 3 * restarts;
}

/**
 * Whether Ljung-Box rejects at 0.5% on the ranks of the values, or of their distances from the
 * median. This is how `dependence: 'auto'` decides.
 *
 * @example
 * ```ts
 * import { createSample, looksDependent } from '@paretian/core';
 *
 * looksDependent(createSample(Array.from({ length: 200 }, (_, t) => Math.sin(t / 5)))); // true
 * ```
 */
export function looksDependent(sample: Sample): boolean {
  const sorted = sample.sorted();
  if (ranksCorrelate(sample.values, sorted)) return true;
  const median = medianOfSorted(sorted);
  const distances = sample.values.map((value) => Math.abs(value - median));
  return ranksCorrelate(distances, distances.toSorted());
}

function ranksCorrelate(values: Float64Array, sorted: Float64Array): boolean {
  const n = values.length;
  const lags = Math.min(CRITICAL.length, Math.floor(n / 5));
  // Twice the centred mid-rank.
  const ranks = values.map(
    (value) => countWhile(sorted, (x) => x < value) + countWhile(sorted, (x) => x <= value) - n,
  );
  const productAt = (lag: number) => {
    let sum = 0;
    for (let t = lag; t < n; t++) sum += ranks[t] * ranks[t - lag];
    return sum;
  };
  const squares = productAt(0);
  let sum = 0;
  for (let lag = 1; lag <= lags; lag++) sum += (productAt(lag) / squares) ** 2 / (n - lag);
  return lags > 0 && n * (n + 2) * sum > CRITICAL[lags - 1];
}

function countWhile(sorted: Float64Array, holds: (value: number) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
