import { regularizedBeta } from '@paretian/numerics';

/** Each of the few ranks is tested at this level, two-sided. */
const QUANTILE_LEVEL = 0.02;

/** What a fitted tail can fail: the test of fit on its excesses, or the observed quantiles. */
export type TailFault = 'fit' | 'quantiles';

/** What {@link checkTailFit} is told of the fit. */
export interface TailCheckOptions {
  /** Of the Anderson-Darling statistic. By default 1.32, the 5% point for one fitted scale. */
  readonly criticalValue?: number;
}

/**
 * Holds a fitted tail against its own excesses, by the Anderson-Darling test and by the 1st, 2nd,
 * 4th, 8th and later extremes, each of which must lie where the fit would put it in 98% of samples.
 * It returns the first fault, or nothing.
 *
 * @param shares For each excess, the largest first, the share of excesses that the fit puts beyond it.
 * @example
 * ```ts
 * import { checkTailFit } from '@paretian/tail-index';
 *
 * const even = Array.from({ length: 50 }, (_, i) => (i + 0.5) / 50);
 * checkTailFit(even); // undefined
 * checkTailFit(even.map(Math.sqrt)); // 'fit'
 * ```
 */
export function checkTailFit(
  shares: ArrayLike<number>,
  { criticalValue = 1.32 }: TailCheckOptions = {},
): TailFault | undefined {
  const k = shares.length;
  // A fit may end at the largest excess, and a rounded excess may be 0.
  const edge = 0.01 / k;
  let sum = 0;
  for (let i = 0; i < k; i++) {
    const share = Math.min(1 - edge, shares[i] > 0 ? shares[i] : edge);
    sum += (2 * i + 1) * Math.log(share) + (2 * (k - i) - 1) * Math.log1p(-share);
  }
  if (!(-k - sum / k < criticalValue)) return 'fit';
  for (let rank = 1; rank < k / 2; rank *= 2) {
    const chance = regularizedBeta(Math.min(1, shares[rank - 1]), rank, k - rank + 1);
    if (2 * Math.min(chance, 1 - chance) < QUANTILE_LEVEL) return 'quantiles';
  }
  return undefined;
}
