import { medianOfSorted, ParetianError } from '@paretian/core';

/** Data as x = center + sign × unit × sorted, so that a fit sees no unit, offset or orientation. */
export interface Standardized {
  readonly sorted: Float64Array;
  readonly center: number;
  readonly unit: number;
  readonly sign: 1 | -1;
}

const FARTHEST = 1e250;

/**
 * Puts the median at 0 and the quartiles 2 apart, and turns the longer tail to the right. A sample
 * and its mirror image become the same numbers, so their fits mirror each other to the last bit.
 */
export function standardize(ascending: Float64Array): Standardized {
  const n = ascending.length;
  // Halves, because the difference of two finite numbers can overflow.
  const halfSpread = (i: number) => ascending[n - 1 - i] / 2 - ascending[i] / 2;
  const center = medianOfSorted(ascending);
  const unit = halfSpread(n >> 2) || halfSpread(0);
  const sorted = new Float64Array(n);
  for (let i = 0; i < n; i++) sorted[i] = 2 * ((ascending[i] / 2 - center / 2) / unit);
  if (!(Math.max(-sorted[0], sorted[n - 1]) < FARTHEST)) {
    throw new ParetianError(
      'limit-exceeded',
      `The data run from ${ascending[0]} to ${ascending[n - 1]}, over ${FARTHEST} times the ` +
        `spread of their middle half (${unit}). Check them for codes that stand for missing values.`,
    );
  }

  let outer = 0;
  while (outer < n >> 1 && sorted[outer] === -sorted[n - 1 - outer]) outer++;
  if (sorted[outer] + sorted[n - 1 - outer] >= 0) return { sorted, center, unit, sign: 1 };
  sorted.reverse();
  for (let i = 0; i < n; i++) sorted[i] = 0 - sorted[i];
  return { sorted, center, unit, sign: -1 };
}
