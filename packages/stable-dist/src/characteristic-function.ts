import { ParetianError } from '@paretian/core';
import { skewDrift } from './algebra.js';
import { checkArgument, POINTS } from './arguments.js';
import { tanHalfPi } from './exact/index.js';
import type { Resolved } from './parameters.js';

/** The part of the phase that beta multiplies, for t > 0. */
function skewPhase({ alpha, scale, parameterization }: Resolved, t: number): number {
  const u = scale * t;
  if (u === 0) return 0;
  if (alpha === 1) return u * skewDrift(1, Math.log(parameterization === 'S0' ? u : t));
  if (parameterization === 'S1') return tanHalfPi(alpha) * u ** alpha;
  const nearOne = Math.abs(alpha - 1) < 0.5;
  return nearOne ? u * skewDrift(alpha, Math.log(u)) : tanHalfPi(alpha) * (u ** alpha - u);
}

export function characteristicFunction(law: Resolved, t: number): { re: number; im: number } {
  checkArgument('characteristicFunction', POINTS, t);
  const modulus = Math.exp(-(Math.abs(law.scale * t) ** law.alpha));
  if (modulus === 0) return { re: 0, im: 0 };
  const phase = law.location * t + law.beta * Math.sign(t) * skewPhase(law, Math.abs(t));
  if (!Number.isFinite(phase)) {
    throw new ParetianError(
      'limit-exceeded',
      `The phase of the characteristic function overflows at t = ${t}. Move the location nearer to 0.`,
    );
  }
  return { re: modulus * Math.cos(phase), im: modulus * Math.sin(phase) };
}
