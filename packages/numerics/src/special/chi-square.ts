import { checkNotNaN, checkPositive } from '../arguments.js';
import { gammaQuantile } from './gamma-quantile.js';
import { gammaTail } from './incomplete-gamma.js';

/** P(X > x) for a chi-square law with `df` degrees of freedom, which need not be an integer. */
export function chiSquareSf(x: number, df: number): number {
  checkNotNaN('x', x);
  checkPositive('df', df);
  return x <= 0 ? 1 : gammaTail(df / 2, x / 2, 'upper');
}

/**
 * The x with P(X ≤ x) = p for a chi-square law with `df` degrees of freedom.
 *
 * @example
 * chiSquareQuantile(0.95, 1); // 3.8414…
 */
export function chiSquareQuantile(p: number, df: number): number {
  checkPositive('df', df);
  return 2 * gammaQuantile(p, df / 2);
}
