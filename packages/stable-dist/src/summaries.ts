import { ParetianError } from '@paretian/core';
import { gamma, sinPi } from '@paretian/numerics';
import { convert } from './algebra.js';
import type { Resolved } from './parameters.js';

/** A value for each end of the real line. */
export interface Ends {
  lower: number;
  upper: number;
}

export function support(law: Resolved): Ends {
  if (law.alpha >= 1 || Math.abs(law.beta) < 1) return { lower: -Infinity, upper: Infinity };
  const edge = convert(law, 'S1').location;
  return law.beta === 1 ? { lower: edge, upper: Infinity } : { lower: -Infinity, upper: edge };
}

export function mean(law: Resolved): number {
  const { alpha, beta } = law;
  if (alpha > 1) return convert(law, 'S1').location;
  if (Math.abs(beta) === 1) return beta * Infinity;
  throw new ParetianError(
    'undefined-estimate',
    `A stable law with alpha ${alpha} and beta ${beta} has no mean, because both tails diverge. Use the median, quantile(0.5).`,
  );
}

export function variance({ alpha, scale }: Resolved): number {
  return alpha === 2 ? 2 * scale * scale : Infinity;
}

export function tailConstants({ alpha, beta, scale }: Resolved): Ends {
  const symmetric = (gamma(1 + alpha) * Math.abs(sinPi(alpha / 2))) / (Math.PI * alpha);
  // A light tail has the constant 0 even where scale^alpha overflows.
  const scaled = (constant: number) => (constant === 0 ? 0 : constant * scale ** alpha);
  return { lower: scaled(symmetric * (1 - beta)), upper: scaled(symmetric * (1 + beta)) };
}

export function tailIndex(
  { alpha, beta }: Pick<Resolved, 'alpha' | 'beta'>,
  side: keyof Ends,
): number {
  return alpha === 2 || beta === (side === 'upper' ? -1 : 1) ? Infinity : alpha;
}
