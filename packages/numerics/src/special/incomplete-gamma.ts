import { checkNonNegative, checkPositive } from '../arguments.js';
import { TEMME_SERIES } from '../coefficients.generated.js';
import { SQRT_TWO_PI, gamma, logGammaOnePlus, stirlingCorrection } from './gamma.js';
import { scaledErfc } from './normal.js';
import { polynomial } from './polynomial.js';

export type Side = 'lower' | 'upper';

const NEGLIGIBLE = Number.EPSILON / 8;
/** Every sum below converges in under 200 terms where it is used. */
const MAX_TERMS = 500;
/** Up to this shape, Γ(a + 1) is finite. */
const LARGE_SHAPE = 170;

/** x − a − a log(x / a), without the cancellation near x = a. */
export function deviance(a: number, x: number): number {
  const ratio = (x / 2 - a / 2) / (x / 2 + a / 2);
  if (Math.abs(ratio) > 0.6) return x - a - a * Math.log(x / a);
  // log(x / a) = 2 atanh(ratio), whose first term merges with x − a.
  let sum = 0;
  let power = ratio;
  for (let n = 3; Math.abs(power) > NEGLIGIBLE * Math.abs(sum); n += 2) {
    power *= ratio * ratio;
    sum += power / n;
  }
  return (x - a) * ratio - 2 * sum * a;
}

/** xᵃ e⁻ˣ / Γ(a + 1), the factor common to both tails. */
export function poissonTerm(a: number, x: number): number {
  if (a > LARGE_SHAPE) {
    return Math.exp(-deviance(a, x) - stirlingCorrection(a)) / (SQRT_TWO_PI * Math.sqrt(a));
  }
  if (x > 1400) return 0;
  // Powers of exact arguments keep the digits that exp(a log x − x) loses; halves stay in range.
  const half = x ** (a / 2) * Math.exp(-x / 2);
  return (half / (a < 1 ? Math.exp(logGammaOnePlus(a)) : a * gamma(a))) * half;
}

/** P(a, x) = poissonTerm · Σ xⁿ / ((a + 1) … (a + n)). */
export function lowerBySeries(a: number, x: number, factor = poissonTerm(a, x)): number {
  let term = 1;
  let sum = 0;
  for (let n = 1; n < MAX_TERMS && term > NEGLIGIBLE * sum; n++) {
    term *= x / (a + n);
    sum += term;
  }
  return factor * (1 + sum);
}

/** Q(a, x) by Legendre's continued fraction, summed as the differences of its convergents. */
export function upperByFraction(a: number, x: number, factor = poissonTerm(a, x)): number {
  const excess = x - a;
  let ratio = 1 / (excess + 1);
  const first = ratio;
  let term = first;
  let rest = 0;
  for (let n = 1; n < MAX_TERMS && Math.abs(term) > NEGLIGIBLE * first; n++) {
    const carried = n * ((n - a) * ratio);
    ratio = 1 / (excess + 2 * n + 1 - carried);
    term *= carried * ratio;
    rest += term;
  }
  return factor * (a * (first + rest));
}

/** Q(a, x) for a and x below 1, where it can be tiny although x is left of the mean. */
function upperForSmallShape(a: number, x: number): number {
  const logLeading = a * Math.log(x) - logGammaOnePlus(a);
  let power = 1;
  let sum = 0;
  for (let n = 1; Math.abs(power) > NEGLIGIBLE * x; n++) {
    power *= -x / n;
    sum += power / (a + n);
  }
  return -Math.expm1(logLeading) - a * Math.exp(logLeading) * sum;
}

/** The tail away from the mean, by Temme's uniform expansion (DLMF 8.12). */
export function outerTailByTemme(a: number, x: number, factor = Math.exp(-deviance(a, x))): number {
  const exponent = deviance(a, x);
  const sign = x < a ? -1 : 1;
  const eta = sign * Math.sqrt((2 * exponent) / a);
  let sum = 0;
  for (let k = TEMME_SERIES.length - 1; k >= 0; k--) {
    sum = sum / a + polynomial(TEMME_SERIES[k], eta);
  }
  const correction = (sign * sum) / (SQRT_TWO_PI * Math.sqrt(a));
  return factor * (scaledErfc(Math.sqrt(exponent)) / 2 + correction);
}

export const needsTemme = (a: number, x: number): boolean =>
  a > LARGE_SHAPE && Math.abs(x - a) < 0.3 * a;

/** P(a, x) or Q(a, x). Only a tail above about a third is found by subtraction. */
export function gammaTail(a: number, x: number, side: Side): number {
  if (x === 0) return side === 'lower' ? 0 : 1;
  if (x === Infinity) return side === 'lower' ? 1 : 0;
  if (a < 1 && x < 1) {
    const lower = lowerBySeries(a, x);
    if (lower < 0.5) return side === 'lower' ? lower : 1 - lower;
    const upper = upperForSmallShape(a, x);
    return side === 'upper' ? upper : 1 - upper;
  }
  const outerSide = x < a ? 'lower' : 'upper';
  let outerTail: number;
  if (needsTemme(a, x)) outerTail = outerTailByTemme(a, x);
  else outerTail = x < a ? lowerBySeries(a, x) : upperByFraction(a, x);
  return side === outerSide ? outerTail : 1 - outerTail;
}

/**
 * The regularized lower incomplete gamma function: the distribution function of a gamma law with
 * shape a. For a above 170, a tail t has an error of about |log t| ulp, as much as the rounding of
 * x causes.
 *
 * ```math
 * P(a, x) = \frac{1}{\Gamma(a)} \int_0^x t^{a-1} e^{-t} \, dt
 * ```
 *
 * Source: for large a, Temme's uniform expansion, DLMF 8.12.
 *
 * @example
 * ```ts
 * import { regularizedGammaP } from '@paretian/numerics';
 *
 * regularizedGammaP(2, 1); // 0.8646…
 * ```
 */
export function regularizedGammaP(x: number, a: number): number {
  checkPositive('a', a);
  checkNonNegative('x', x);
  return gammaTail(a, x, 'lower');
}

/**
 * The regularized upper incomplete gamma function, computed directly so that a small tail keeps its
 * digits.
 *
 * ```math
 * Q(a, x) = 1 - P(a, x) = \frac{1}{\Gamma(a)} \int_x^\infty t^{a-1} e^{-t} \, dt
 * ```
 *
 * Source: for large a, Temme's uniform expansion, DLMF 8.12.
 *
 * @example
 * ```ts
 * import { regularizedGammaQ } from '@paretian/numerics';
 *
 * regularizedGammaQ(100, 1); // 3.720…e-44
 * ```
 */
export function regularizedGammaQ(x: number, a: number): number {
  checkPositive('a', a);
  checkNonNegative('x', x);
  return gammaTail(a, x, 'upper');
}
