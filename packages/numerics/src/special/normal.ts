import { checkNotNaN, checkProbability } from '../arguments.js';
import {
  ERF_NEAR_ZERO,
  NORMAL_QUANTILE_BODY,
  NORMAL_QUANTILE_FAR_TAIL,
  NORMAL_QUANTILE_TAIL,
  SCALED_ERFC,
} from '../coefficients.generated.js';
import { polynomial } from './polynomial.js';

const INVERSE_SQRT_TWO_PI = 0.3989422804014327;

/** factor · exp(−rate · x²) for a rate of 1 or 1/2. Rounding x² would cost x² ulp, so x is split. */
function timesGaussian(factor: number, rate: number, x: number): number {
  if (Math.abs(x) > 40) return 0;
  const head = Math.fround(x);
  return factor * Math.exp(-rate * (x - head) * (x + head)) * Math.exp(-rate * head * head);
}

/** exp(x²) erfc(x) for x ≥ 0. */
export function scaledErfc(x: number): number {
  if (x === Infinity) return 0;
  return (0.5 * polynomial(SCALED_ERFC, (x - 4) / (x + 4))) / (0.5 + x);
}

function erfcNearZero(x: number): number {
  return 1 - x * polynomial(ERF_NEAR_ZERO, x * x);
}

/**
 * The complementary error function.
 *
 * ```math
 * \operatorname{erfc}(x) = \frac{2}{\sqrt{\pi}} \int_x^\infty e^{-t^2} \, dt
 * ```
 *
 * @example
 * ```ts
 * import { erfc } from '@paretian/numerics';
 *
 * erfc(1); // 0.1572…
 * ```
 */
export function erfc(x: number): number {
  checkNotNaN('x', x);
  if (Math.abs(x) <= 0.5) return erfcNearZero(x);
  const tail = timesGaussian(scaledErfc(Math.abs(x)), 1, x);
  return x > 0 ? tail : 2 - tail;
}

/**
 * The standard normal density, $\varphi(x) = e^{-x^2/2} / \sqrt{2\pi}$.
 *
 * @example
 * ```ts
 * import { normalPdf } from '@paretian/numerics';
 *
 * normalPdf(0); // 0.3989…
 * ```
 */
export function normalPdf(x: number): number {
  checkNotNaN('x', x);
  return timesGaussian(INVERSE_SQRT_TWO_PI, 0.5, x);
}

/**
 * The standard normal distribution function Φ(x). For the upper tail, use Φ(−x).
 *
 * ```math
 * \Phi(x) = \frac{1}{\sqrt{2\pi}} \int_{-\infty}^x e^{-t^2/2} \, dt
 * ```
 *
 * @example
 * ```ts
 * import { normalCdf } from '@paretian/numerics';
 *
 * normalCdf(-10); // 7.619…e-24
 * ```
 */
export function normalCdf(x: number): number {
  checkNotNaN('x', x);
  const scaled = x * Math.SQRT1_2;
  if (Math.abs(scaled) <= 0.5) return erfcNearZero(-scaled) / 2;
  const tail = timesGaussian(scaledErfc(Math.abs(scaled)) / 2, 0.5, x);
  return x < 0 ? tail : 1 - tail;
}

/**
 * The log of the standard normal distribution function, $\ln \Phi(x)$, accurate where Φ(x)
 * underflows and where it rounds to 1.
 *
 * @example
 * ```ts
 * import { normalLogCdf } from '@paretian/numerics';
 *
 * normalLogCdf(-100); // -5005.5242…
 * ```
 */
export function normalLogCdf(x: number): number {
  if (x < -1) return Math.log(scaledErfc(-x * Math.SQRT1_2) / 2) - 0.5 * x * x;
  return x > 0 ? Math.log1p(-normalCdf(-x)) : Math.log(normalCdf(x));
}

/**
 * The standard normal quantile $\Phi^{-1}(p)$, for every double from 0 to 1, by polynomials in
 * $w = -\ln(4p(1 - p))$, the variable of Giles's inverse error function.
 *
 * @example
 * ```ts
 * import { normalQuantile } from '@paretian/numerics';
 *
 * normalQuantile(0.975); // 1.9599…
 * ```
 */
export function normalQuantile(p: number): number {
  checkProbability('p', p);
  const w = -Math.log(4 * p * (1 - p));
  const centered = 2 * p - 1;
  if (w <= 4) return centered * polynomial(NORMAL_QUANTILE_BODY, w - 2);
  if (w <= 64) return centered * Math.sqrt(w) * polynomial(NORMAL_QUANTILE_TAIL, Math.log(w / 16));
  if (w === Infinity) return centered * Infinity;
  return centered * Math.sqrt(w) * polynomial(NORMAL_QUANTILE_FAR_TAIL, Math.log(w / 256));
}
