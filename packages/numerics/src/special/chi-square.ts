import { checkNotNaN, checkPositive } from '../arguments.js';
import { gammaQuantile } from './gamma-quantile.js';
import { gammaTail } from './incomplete-gamma.js';

/**
 * The upper tail $P(X > x) = Q(\nu/2, x/2)$ of a chi-square law with $\nu$ degrees of freedom,
 * which need not be an integer. $Q$ is {@link regularizedGammaQ}.
 *
 * @example
 * ```ts
 * import { chiSquareSf } from '@paretian/numerics';
 *
 * chiSquareSf(6, 2); // 0.04978…
 * ```
 */
export function chiSquareSf(x: number, degreesOfFreedom: number): number {
  checkNotNaN('x', x);
  checkPositive('degreesOfFreedom', degreesOfFreedom);
  return x <= 0 ? 1 : gammaTail(degreesOfFreedom / 2, x / 2, 'upper');
}

/**
 * The quantile of a chi-square law with $\nu$ degrees of freedom: the $x$ with
 * $P(\nu/2, x/2) = p$, where $P$ is {@link regularizedGammaP}.
 *
 * @example
 * ```ts
 * import { chiSquareQuantile } from '@paretian/numerics';
 *
 * chiSquareQuantile(0.95, 1); // 3.8414…
 * ```
 */
export function chiSquareQuantile(p: number, degreesOfFreedom: number): number {
  checkPositive('degreesOfFreedom', degreesOfFreedom);
  return 2 * gammaQuantile(p, degreesOfFreedom / 2);
}
