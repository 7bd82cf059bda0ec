import {
  DIGAMMA_NEAR_ROOT,
  DIGAMMA_ROOT,
  DIGAMMA_SERIES,
  TRIGAMMA_SERIES,
} from '../coefficients.generated.js';
import { ASYMPTOTIC_FROM, checkNotPole } from './gamma.js';
import { polynomial } from './polynomial.js';
import { cosPi, sinPi } from './trigonometric.js';

/**
 * The digamma function $\psi(x) = \Gamma'(x) / \Gamma(x)$. The error is relative for x > 0, at the
 * root 1.4616… too; beside the roots on the negative axis it is absolute.
 *
 * @throws RangeError at the poles 0, −1, −2, ….
 * @example
 * ```ts
 * import { digamma } from '@paretian/numerics';
 *
 * digamma(1); // -0.5772…
 * ```
 */
export function digamma(x: number): number {
  checkNotPole(x);
  if (x < 0) return digamma(1 - x) - (Math.PI * cosPi(x)) / sinPi(x);
  if (x < 1) return digamma(1 + x) - 1 / x;
  if (x >= ASYMPTOTIC_FROM) {
    const inverseSquare = 1 / (x * x);
    return Math.log(x) - (0.5 / x + inverseSquare * polynomial(DIGAMMA_SERIES, inverseSquare));
  }
  let sum = 0;
  while (x > 2) sum += 1 / --x;
  const fromRoot = x - DIGAMMA_ROOT[0] - DIGAMMA_ROOT[1];
  return sum + fromRoot * polynomial(DIGAMMA_NEAR_ROOT, x - 1.5);
}

/**
 * The trigamma function.
 *
 * ```math
 * \psi'(x) = \sum_{j=0}^\infty \frac{1}{(x + j)^2}
 * ```
 *
 * @throws RangeError at the poles 0, −1, −2, ….
 * @example
 * ```ts
 * import { trigamma } from '@paretian/numerics';
 *
 * trigamma(1); // 1.6449…, which is π²/6
 * ```
 */
export function trigamma(x: number): number {
  checkNotPole(x);
  if (x < 0) return (Math.PI / sinPi(x)) ** 2 - trigamma(1 - x);
  const shift = Math.max(0, Math.ceil(ASYMPTOTIC_FROM - x));
  const far = x + shift;
  let sum = (1 + (0.5 + polynomial(TRIGAMMA_SERIES, 1 / (far * far)) / far) / far) / far;
  for (let j = shift - 1; j >= 0; j--) sum += 1 / (x + j) / (x + j);
  return sum;
}
