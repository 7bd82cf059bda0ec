/** Halves first, because the sum of two finite numbers can overflow. */
export function medianOfSorted(sorted: ArrayLike<number>): number {
  return sorted[(sorted.length - 1) >> 1] / 2 + sorted[sorted.length >> 1] / 2;
}
