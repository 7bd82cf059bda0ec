import { checkPositive, checkProbability } from '../arguments.js';
import { ASYMPTOTIC_FROM, LOG_SQRT_TWO_PI, logGamma, stirlingCorrection } from './gamma.js';
import { deviance } from './incomplete-gamma.js';

/** The fraction needs about the cube root of the smaller shape, so this is never reached. */
const MAX_TERMS = 10_000_000;
const MAX_STEPS = 1000;
/** Below these odds the lower tail is a pure power, and above their inverse the upper one. */
const LEAST_ODDS = 1e-290;

function stirlingError(x: number): number {
  if (x >= ASYMPTOTIC_FROM) return stirlingCorrection(x);
  return logGamma(x) - (x - 0.5) * Math.log(x) + x - LOG_SQRT_TWO_PI;
}

/** The log of xᵃ yᵇ / B(a, b) at its peak, x = a / (a + b). */
function logPeak(a: number, b: number): number {
  const correction = stirlingError(a + b) - stirlingError(a) - stirlingError(b);
  return 0.5 * Math.log(a * (b / (a + b))) - LOG_SQRT_TWO_PI + correction;
}

/** log(xᵃ yᵇ / B(a, b)), measured from its peak so that large shapes do not cancel. */
function logKernel(a: number, b: number, x: number, y: number): number {
  return logPeak(a, b) - deviance(a, (a + b) * x) - deviance(b, (a + b) * y);
}

/** The kernel over Iₓ(a, b): the even part of the fraction of DLMF 8.17.22, by Lentz's method. */
function kernelOverTail(a: number, b: number, x: number, y: number): number {
  const excess = a * y - b * x + 1;
  let value = (a / (a + 1)) * excess;
  let forward = value;
  let backward = 0;
  for (let m = 1; m < MAX_TERMS; m++) {
    const odd = a + 2 * m - 1;
    const shared = m * ((b - m) * x);
    const numerator = ((a + m - 1) / odd) * (((a + b + m - 1) * x) / odd) * shared;
    const denominator = m + shared / odd + ((a + m) / (odd + 2)) * (excess + m * (1 + y));
    backward = 1 / (denominator + numerator * backward);
    forward = denominator + numerator / forward;
    value *= forward * backward;
    if (Math.abs(forward * backward - 1) <= Number.EPSILON) break;
  }
  return value;
}

function logLowerTail(a: number, b: number, x: number, y: number): number {
  if (x === 0) return -Infinity;
  if (y === 0) return 0;
  const kernel = logKernel(a, b, x, y);
  if ((a + 1) * y > (b + 1) * x) return kernel - Math.log(kernelOverTail(a, b, x, y));
  return Math.log1p(-Math.exp(kernel) / kernelOverTail(b, a, y, x));
}

function checkShapes(a: number, b: number): void {
  checkPositive('a', a);
  checkPositive('b', b);
}

/**
 * The log beta function, without the cancellation of large log gammas.
 *
 * ```math
 * \ln B(a, b) = \ln \frac{\Gamma(a) \, \Gamma(b)}{\Gamma(a + b)}
 * ```
 *
 * @example
 * ```ts
 * import { logBeta } from '@paretian/numerics';
 *
 * logBeta(2, 3); // -2.4849…, which is ln(1/12)
 * ```
 */
export function logBeta(a: number, b: number): number {
  checkShapes(a, b);
  return -a * Math.log1p(b / a) - b * Math.log1p(a / b) - logPeak(a, b);
}

/**
 * The logarithm $\ln I_x(a, b)$ of {@link regularizedBeta}, also where that underflows or
 * rounds to 1.
 *
 * @example
 * ```ts
 * import { logRegularizedBeta } from '@paretian/numerics';
 *
 * logRegularizedBeta(0.01, 500, 2); // -2296.3785…
 * ```
 */
export function logRegularizedBeta(x: number, a: number, b: number, complement = 1 - x): number {
  checkShapes(a, b);
  checkProbability('x', x);
  checkProbability('complement', complement);
  return logLowerTail(a, b, x, complement);
}

/**
 * The regularized incomplete beta function: the distribution function of a beta law. Pass
 * `complement`, 1 − x, where it is known to more digits than x shows. The upper tail is
 * `regularizedBeta(b, a, complement, x)`.
 *
 * ```math
 * I_x(a, b) = \frac{1}{B(a, b)} \int_0^x t^{a-1} (1 - t)^{b-1} \, dt
 * ```
 *
 * Source: the continued fraction of DLMF 8.17.22.
 *
 * @example
 * ```ts
 * import { regularizedBeta } from '@paretian/numerics';
 *
 * regularizedBeta(1 / 3, 2, 3); // 0.4074…
 * ```
 */
export function regularizedBeta(x: number, a: number, b: number, complement = 1 - x): number {
  return Math.exp(logRegularizedBeta(x, a, b, complement));
}

/** Newton's method cannot cycle here, because the log tail is concave in the log odds. */
function oddsOfLowerTail(a: number, b: number, p: number): number {
  if (p === 0) return 0;
  let odds = a / b;
  for (let i = 0; i < MAX_STEPS; i++) {
    const x = odds / (1 + odds);
    const y = 1 / (1 + odds);
    const logTail = logLowerTail(a, b, x, y);
    const step = (Math.log(p) - logTail) * Math.exp(logTail - logKernel(a, b, x, y));
    const next = odds * Math.exp(step);
    const bounded = Math.min(Math.max(next, LEAST_ODDS), 1 / LEAST_ODDS);
    if (bounded === odds || Math.abs(step) * Math.sqrt(1 + Math.min(a, b)) < 1e-9) return next;
    odds = bounded;
  }
  return odds;
}

/** The result of {@link inverseRegularizedBeta}. */
export interface BetaQuantile {
  /** The quantile. */
  readonly x: number;
  /** 1 − x, with the digits that the subtraction would lose. */
  readonly complement: number;
}

/**
 * The `x` with $I_x(a, b) = p$, and its `complement` $1 - x$, each to its own relative precision.
 *
 * @example
 * ```ts
 * import { inverseRegularizedBeta } from '@paretian/numerics';
 *
 * inverseRegularizedBeta(0.5, 2, 3); // { x: 0.3857…, complement: 0.6142… }
 * ```
 */
export function inverseRegularizedBeta(p: number, a: number, b: number): BetaQuantile {
  checkShapes(a, b);
  checkProbability('p', p);
  const odds = p <= 0.5 ? oddsOfLowerTail(a, b, p) : 1 / oddsOfLowerTail(b, a, 1 - p);
  return { x: 1 / (1 + 1 / odds), complement: 1 / (1 + odds) };
}
