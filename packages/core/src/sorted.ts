/**
 * The median of values that are already sorted. Their order is not checked.
 *
 * @example
 * ```ts
 * import { medianOfSorted } from '@paretian/core';
 *
 * medianOfSorted([1, 2, 4, 8]); // 3
 * ```
 */
export function medianOfSorted(sorted: ArrayLike<number>): number {
  // Halves first, because the sum of two finite numbers can overflow.
  return sorted[(sorted.length - 1) >> 1] / 2 + sorted[sorted.length >> 1] / 2;
}

/**
 * The quantile at p, from 0 to 1, of values in ascending order: type 7 of Hyndman and Fan, R's
 * default. Neither the order nor p is checked; the estimator `sampleQuantile` takes any data.
 *
 * @example
 * ```ts
 * import { quantileOfSorted } from '@paretian/core';
 *
 * quantileOfSorted([1, 2, 4, 8], 0.25); // 1.75
 * ```
 */
export function quantileOfSorted(sorted: ArrayLike<number>, p: number): number {
  const position = (sorted.length - 1) * p;
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below === above ? below : below + (position % 1) * (above - below);
}

/** The most frequent value of a sample of size `n`. */
export interface Ties {
  /** The value; the least, if several are as frequent. */
  readonly value: number;
  /** How often it occurs. */
  readonly count: number;
  /** The size of the whole sample. */
  readonly n: number;
}

/**
 * The longest run of equal values in sorted data.
 *
 * @example
 * ```ts
 * import { largestTie } from '@paretian/core';
 *
 * largestTie(Float64Array.of(1, 2, 2, 2, 5)).count; // 3
 * ```
 */
export function largestTie(ascending: Float64Array): Ties {
  const n = ascending.length;
  let count = 1;
  let value = ascending[0];
  for (let i = 1; i < n; i++) {
    if (ascending[i] === ascending[i - count]) {
      value = ascending[i];
      count++;
    }
  }
  return { value, count, n };
}
