import { checkPositive, outOfRange } from '../arguments.js';

/** B₂ₖ / (2k)!, the weights of the Euler-Maclaurin formula. */
const WEIGHTS = [
  1 / 12,
  -1 / 720,
  1 / 30240,
  -1 / 1209600,
  1 / 47900160,
  -691 / 1307674368000,
  1 / 74724249600,
  -3617 / 10670622842880000,
  43867 / 5109094217170944000,
];

/** From this far beyond s, the weights above give full precision. */
const SERIES_MARGIN = 12;

/** The sum of (1 + j/q)^-s over j from 1. */
function laterTerms(s: number, q: number): number {
  if (!(s > 1 && s < Infinity)) throw outOfRange('s', 'a finite number above 1', s);
  checkPositive('q', q);
  let sum = 0;
  for (let j = 1; ; j++) {
    const term = Math.exp(-s * Math.log1p(j / q));
    const x = q + j;
    if (x >= s + SERIES_MARGIN) return sum + term * remainder(s, x);
    sum += term;
    if (term * x <= 1e-17 * (s - 1) * sum) return sum;
  }
}

/** x^s ζ(s, x), for x well beyond s. */
function remainder(s: number, x: number): number {
  let sum = 0.5;
  let factor = s / x;
  for (let k = 0; k < WEIGHTS.length; k++) {
    sum += WEIGHTS[k] * factor;
    factor *= ((s + 2 * k + 1) / x) * ((s + 2 * k + 2) / x);
  }
  return x / (s - 1) + sum;
}

/**
 * The Hurwitz zeta function, by the Euler-Maclaurin formula. At q = 1 it is Riemann's.
 *
 * ```math
 * \zeta(s, q) = \sum_{j=0}^\infty (q + j)^{-s}
 * ```
 *
 * @throws RangeError unless s > 1 and q > 0.
 * @example
 * ```ts
 * import { hurwitzZeta } from '@paretian/numerics';
 *
 * hurwitzZeta(2, 1); // 1.6449…, which is π²/6
 * ```
 */
export function hurwitzZeta(s: number, q: number): number {
  const half = q ** (-s / 2);
  return (1 + laterTerms(s, q)) * half * half;
}

/**
 * $\ln(q^s \zeta(s, q))$, which keeps its precision where {@link hurwitzZeta} underflows.
 *
 * @throws RangeError unless s > 1 and q > 0.
 * @example
 * ```ts
 * import { logScaledHurwitzZeta } from '@paretian/numerics';
 *
 * logScaledHurwitzZeta(2, 1); // 0.4977…
 * ```
 */
export function logScaledHurwitzZeta(s: number, q: number): number {
  return Math.log1p(laterTerms(s, q));
}
