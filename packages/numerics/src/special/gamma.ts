import { outOfRange } from '../arguments.js';
import {
  LOG_GAMMA_NEAR_ONE,
  LOG_GAMMA_NEAR_TWO,
  STIRLING_SERIES,
} from '../coefficients.generated.js';
import { polynomial } from './polynomial.js';
import { sinPi } from './trigonometric.js';

export const SQRT_TWO_PI = 2.5066282746310007;
export const LOG_SQRT_TWO_PI = 0.9189385332046728;

/** From here on, the asymptotic series of log Γ and its derivatives have full precision. */
export const ASYMPTOTIC_FROM = 10;

/** Up to here, (x − 1)! is a double, and the recurrence finds it without rounding. */
const LAST_EXACT_FACTORIAL = 23;

export function checkNotPole(x: number): void {
  if (!(x > 0 || x > Math.floor(x))) throw outOfRange('x', 'a number but not 0, -1, -2, …', x);
}

/** log Γ(x) − log(√(2π) x^(x − 1/2) e⁻ˣ) for x ≥ ASYMPTOTIC_FROM. */
export function stirlingCorrection(x: number): number {
  return polynomial(STIRLING_SERIES, 1 / (x * x)) / x;
}

/** log Γ(1 + t) for t ≥ −1/2, without the rounding of 1 + t near the roots. */
export function logGammaOnePlus(t: number): number {
  if (t <= 0.5) return t * polynomial(LOG_GAMMA_NEAR_ONE, t) + 0;
  if (t <= 1.5) return (t - 1) * polynomial(LOG_GAMMA_NEAR_TWO, t - 1);
  return logGamma(t) + Math.log(t);
}

/** Γ(x) / x^(x/2 − 1/4) for x ≥ ASYMPTOTIC_FROM: a part of Stirling's formula that stays finite. */
function stirlingRest(x: number, halfPower: number): number {
  return SQRT_TWO_PI * Math.exp(stirlingCorrection(x)) * (halfPower * Math.exp(-x));
}

function gammaByRecurrence(x: number): number {
  let product = 1;
  while (x > 2.5) product *= --x;
  return product * Math.exp(logGammaOnePlus(x - 1));
}

/** Γ(−y) for y > 0. */
function gammaByReflection(y: number): number {
  const numerator = -Math.PI / (y * sinPi(y));
  if (y < 170) return numerator / gamma(y);
  if (y > 200) return numerator * 0;
  const halfPower = y ** (y / 2 - 0.25);
  return numerator / stirlingRest(y, halfPower) / halfPower;
}

/**
 * The gamma function, exact at the integers up to 23, and `Infinity` beyond 171.62.
 *
 * ```math
 * \Gamma(x) = \int_0^\infty t^{x-1} e^{-t} \, dt \quad (x > 0), \qquad
 * \Gamma(x) \, \Gamma(1 - x) = \frac{\pi}{\sin \pi x}
 * ```
 *
 * @throws RangeError at the poles 0, −1, −2, ….
 * @example
 * ```ts
 * import { gamma } from '@paretian/numerics';
 *
 * gamma(5); // 24
 * gamma(0.5); // 1.7724…
 * ```
 */
export function gamma(x: number): number {
  checkNotPole(x);
  if (x < -0.5) return gammaByReflection(-x);
  if (x < 0.5) return Math.exp(logGammaOnePlus(x)) / x;
  if (x < ASYMPTOTIC_FROM || (x <= LAST_EXACT_FACTORIAL && Number.isInteger(x))) {
    return gammaByRecurrence(x);
  }
  if (x > 172) return Infinity;
  const halfPower = x ** (x / 2 - 0.25);
  return stirlingRest(x, halfPower) * halfPower;
}

/**
 * The log gamma function, $\ln \lvert \Gamma(x) \rvert$. The error is relative for x > 0, at the
 * roots 1 and 2 too; beside the roots on the negative axis it is absolute.
 *
 * @throws RangeError at the poles 0, −1, −2, ….
 * @example
 * ```ts
 * import { logGamma } from '@paretian/numerics';
 *
 * logGamma(1000); // 5905.2204…
 * ```
 */
export function logGamma(x: number): number {
  checkNotPole(x);
  if (x < -0.5) return Math.log(Math.PI / Math.abs(x * sinPi(x))) - logGamma(-x);
  if (x < 0.5) return logGammaOnePlus(x) - Math.log(Math.abs(x));
  if (x <= 2.5) return logGammaOnePlus(x - 1);
  if (x < ASYMPTOTIC_FROM) return Math.log(gammaByRecurrence(x));
  return (x - 0.5) * (Math.log(x) - 1) + (LOG_SQRT_TWO_PI - 0.5 + stirlingCorrection(x));
}
