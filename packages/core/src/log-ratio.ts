/**
 * The logarithm of the ratio of two positive values. It keeps all its digits when they are close,
 * and stays finite when the ratio overflows.
 *
 * @example
 * ```ts
 * import { logRatio } from '@paretian/core';
 *
 * logRatio(8, 2); // 1.3862…
 * ```
 */
export function logRatio(numerator: number, denominator: number): number {
  const excess = (numerator - denominator) / denominator;
  // Most spacings of a large sample are tiny, and four terms then give every digit.
  if (Math.abs(excess) < 1e-4)
    return excess * (1 - excess * (1 / 2 - excess * (1 / 3 - excess / 4)));
  return excess > -0.5 && excess < Infinity
    ? Math.log1p(excess)
    : Math.log(numerator) - Math.log(denominator);
}
