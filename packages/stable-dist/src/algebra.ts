import { ParetianError } from '@paretian/core';
import { checkFinite, checkInteger, invalidOption } from './arguments.js';
import { tanHalfPi } from './exact/index.js';
import { checkParameterization, type Parameterization, type Resolved } from './parameters.js';

/**
 * How far skewness moves the location when the scale changes by a ratio $r$, given $\ln r$. It is
 * $\tan(\pi\alpha/2) \, (r^{\alpha-1} - 1)$, finite and accurate through $\alpha = 1$, where it is
 * $-(2/\pi) \ln r$.
 *
 * @example
 * ```ts
 * import { skewDrift } from '@paretian/stable-dist';
 *
 * skewDrift(1, Math.log(2)); // -0.4412…
 * ```
 */
export function skewDrift(alpha: number, logRatio: number): number {
  if (alpha === 1) return (-2 / Math.PI) * logRatio;
  return tanHalfPi(alpha) * Math.expm1((alpha - 1) * logRatio);
}

/** The location in S0 less the location in S1, in units of the scale. */
export function locationGap({ alpha, beta, scale }: Resolved): number {
  return beta * (alpha === 1 ? (2 / Math.PI) * Math.log(scale) : tanHalfPi(alpha));
}

export function convert(law: Resolved, parameterization: Parameterization): Resolved {
  checkParameterization(parameterization);
  if (parameterization === law.parameterization) return law;
  const gap = law.scale * locationGap(law);
  const location = parameterization === 'S0' ? law.location + gap : law.location - gap;
  return { ...law, location, parameterization };
}

/** What a term adds to the location of a sum whose scale is exp(logGrowth) times its own. */
function locationInSum(term: Resolved, logGrowth: number): number {
  const { alpha, beta, scale, location, parameterization } = term;
  if (parameterization === 'S1' || beta === 0) return location;
  return location + beta * scale * skewDrift(alpha, -logGrowth);
}

export function add(first: Resolved, other: Resolved): Resolved {
  const { alpha, parameterization } = first;
  if (other.alpha !== alpha) {
    throw new ParetianError(
      'invalid-option',
      `A sum is stable only if its terms share one alpha, but these have ${alpha} and ${other.alpha}. Add samples of the two laws instead.`,
    );
  }
  const second = convert(other, parameterization);
  const [large, small] = first.scale >= second.scale ? [first, second] : [second, first];
  const weight = (small.scale / large.scale) ** alpha;
  const logGrowth = Math.log1p(weight) / alpha;
  const logScaleRatio = Math.log(large.scale) - Math.log(small.scale);
  return {
    alpha,
    beta: (large.beta + weight * small.beta) / (1 + weight),
    scale: large.scale * (1 + weight) ** (1 / alpha),
    location: locationInSum(large, logGrowth) + locationInSum(small, logGrowth + logScaleRatio),
    parameterization,
  };
}

export function addCopies(law: Resolved, n: number): Resolved {
  checkInteger('the number of copies', n, 1);
  return {
    ...law,
    scale: law.scale * n ** (1 / law.alpha),
    location: n * locationInSum(law, Math.log(n) / law.alpha),
  };
}

export function mapAffinely(law: Resolved, multiplier: number, shift: number): Resolved {
  if (!Number.isFinite(multiplier) || multiplier === 0) {
    throw invalidOption('multiplier', 'a finite number other than 0', multiplier);
  }
  checkFinite('shift', shift);
  const { alpha, beta, scale, location, parameterization } = law;
  const stretch = Math.abs(multiplier);
  const drift =
    alpha === 1 && parameterization === 'S1' ? beta * scale * skewDrift(1, Math.log(stretch)) : 0;
  return {
    ...law,
    beta: Math.sign(multiplier) * beta,
    scale: stretch * scale,
    location: multiplier * (location + drift) + shift,
  };
}
