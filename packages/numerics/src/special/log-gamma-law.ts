import { checkNonNegative, checkPositive } from '../arguments.js';
import { ASYMPTOTIC_FROM, LOG_SQRT_TWO_PI, logGamma, stirlingCorrection } from './gamma.js';
import {
  deviance,
  gammaTail,
  lowerBySeries,
  needsTemme,
  outerTailByTemme,
  upperByFraction,
} from './incomplete-gamma.js';

/**
 * The log density at x of a gamma law with scale 1. It keeps its digits at a large shape, where
 * the terms of $(a - 1) \ln x - x - \ln\Gamma(a)$ cancel.
 *
 * @example
 * ```ts
 * import { gammaLogPdf } from '@paretian/numerics';
 *
 * gammaLogPdf(3, 1); // -3
 * ```
 */
export function gammaLogPdf(x: number, shape: number): number {
  checkPositive('shape', shape);
  checkNonNegative('x', x);
  if (shape === 1 || x === Infinity) return -x;
  if (shape < ASYMPTOTIC_FROM || x < 1) return (shape - 1) * Math.log(x) - x - logGamma(shape);
  const constant = Math.log(shape) / 2 - LOG_SQRT_TWO_PI - stirlingCorrection(shape);
  return constant - deviance(shape, x) - Math.log(x);
}

/**
 * The logarithm of {@link regularizedGammaP} or, for the upper tail, of {@link regularizedGammaQ},
 * also where they underflow.
 *
 * @example
 * ```ts
 * import { gammaLogTail } from '@paretian/numerics';
 *
 * gammaLogTail(2000, 1, 'upper'); // about -2000
 * ```
 */
export function gammaLogTail(x: number, shape: number, tail: 'lower' | 'upper'): number {
  checkPositive('shape', shape);
  checkNonNegative('x', x);
  const mass = gammaTail(shape, x, tail);
  if (mass > 0.9) return Math.log1p(-gammaTail(shape, x, tail === 'lower' ? 'upper' : 'lower'));
  if (mass > 1e-290 || x === 0 || x === Infinity) return Math.log(mass);
  if (needsTemme(shape, x)) return Math.log(outerTailByTemme(shape, x, 1)) - deviance(shape, x);
  const sum = tail === 'lower' ? lowerBySeries(shape, x, 1) : upperByFraction(shape, x, 1);
  return gammaLogPdf(x, shape) + Math.log(x) - Math.log(shape) + Math.log(sum);
}
