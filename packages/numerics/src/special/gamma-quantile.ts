import { checkPositive, checkProbability } from '../arguments.js';
import { logGammaOnePlus } from './gamma.js';
import { gammaTail, poissonTerm, type Side } from './incomplete-gamma.js';
import { normalQuantile } from './normal.js';

/** Bisection alone would close any bracket in fewer steps. */
const MAX_STEPS = 100;

function wilsonHilferty(score: number, shape: number): number {
  return shape * (1 - 1 / (9 * shape) + score / (3 * Math.sqrt(shape))) ** 3;
}

/**
 * The quantile of a gamma law with scale 1: the $x$ with $P(\text{shape}, x) = p$, where $P$ is
 * {@link regularizedGammaP}. The smaller tail is the one inverted, by Newton's method on log-log
 * axes, where it is concave. With `tail` set to `'upper'`, p is the probability above x.
 *
 * @example
 * ```ts
 * import { gammaQuantile } from '@paretian/numerics';
 *
 * gammaQuantile(0.5, 1); // 0.6931…, which is ln 2
 * ```
 */
export function gammaQuantile(p: number, shape: number, tail: 'lower' | 'upper' = 'lower'): number {
  checkProbability('p', p);
  checkPositive('shape', shape);
  const isUpper = tail === 'upper';
  if (p === 0 || p === 1) return (p === 1) === isUpper ? 0 : Infinity;
  const side: Side = p <= 0.5 === isUpper ? 'upper' : 'lower';
  const target = Math.min(p, 1 - p);
  const direction = side === 'lower' ? 1 : -1;

  // P(a, x) ≤ xᵃ / Γ(a + 1) bounds the answer below; Bernstein's inequality bounds it both ways.
  const spread = Math.sqrt(shape);
  const logPowerBound = ((isUpper ? Math.log1p(-p) : Math.log(p)) + logGammaOnePlus(shape)) / shape;
  let lower = shape > 1e4 ? shape - 40 * spread : Math.exp(logPowerBound) * (1 - 1e-12);
  let upper = isUpper ? shape + 39 * spread + 750 : shape + 9 * spread + 40;
  if (lower === 0) return 0;

  let x = Math.min(
    upper,
    Math.max(lower, wilsonHilferty(isUpper ? -normalQuantile(p) : normalQuantile(p), shape)),
  );
  for (let step = 0; step < MAX_STEPS; step++) {
    const mass = gammaTail(shape, x, side);
    const mismatch = direction * Math.log(mass / target);
    if (mismatch < 0) lower = x;
    else upper = x;
    const next = x + x * Math.expm1(-mismatch * (mass / (shape * poissonTerm(shape, x))));
    if (next === x || (Math.abs(mismatch) < 1e-9 && Math.abs(next - x) < 1e-9 * x)) return next;
    x = next > lower && next < upper ? next : Math.sqrt(lower) * Math.sqrt(upper);
  }
  return x;
}
