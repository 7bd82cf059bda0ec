import { ParetianError, resolveOptions } from '@paretian/core';
import { invertPositiveDefinite } from '@paretian/numerics';
import { stable, type StableParameters } from '@paretian/stable-dist';
import { expectedInformation } from './likelihood/expected-information.js';
import { ALPHA_FLOOR, COORDINATES, NAMES } from './likelihood/model.js';

/** The Fisher information in one value of a stable law. */
export interface StableInformation {
  /** The names of the rows and columns. What is known or on a boundary is left out. */
  parameters: ('alpha' | 'beta' | 'scale' | 'location')[];
  /** The law's scale. The rows are for alpha, beta, scale/unit (or ln scale) and location/unit. */
  unit: number;
  /** The information, in the order of `parameters`. */
  matrix: number[][];
  /** The inverse of `matrix`: over n, the covariance of a fit to n values, for large n. */
  covariance: number[][];
}

/** The parameters that a fit would pin, and {@link stableInformation} leaves out. */
export interface StableInformationOptions {
  /** Their names; none by default. */
  readonly known?: readonly ('alpha' | 'beta' | 'scale' | 'location')[];
}

/**
 * The Fisher information in one value of a stable law of density $f$, with the location in the
 * law's own parameterization:
 *
 * ```math
 * I_{ij} = \mathrm{E} \left[
 * \frac{\partial \ln f}{\partial \theta_i} \frac{\partial \ln f}{\partial \theta_j} \right]
 * ```
 *
 * It is infinite in alpha at alpha = 2, where beta has no effect, and in beta at beta = ±1: those
 * rows are left out.
 *
 * @example
 * ```ts
 * import { stableInformation } from '@paretian/stable-params';
 *
 * const { covariance } = stableInformation({ alpha: 1.5 });
 * // The standard error of alpha from 1,000 values:
 * Math.sqrt(covariance[0][0] / 1000); // 0.04855…
 * ```
 */
export function stableInformation(
  law: StableParameters,
  options: StableInformationOptions = {},
): StableInformation {
  const { alpha, beta, scale, parameterization } =
    'pdf' in Object(law) ? stableOf(law) : stable(law);
  const known = knownIn(options);
  if (alpha < ALPHA_FLOOR) {
    throw new ParetianError(
      'limit-exceeded',
      `The information is computed for alpha from ${ALPHA_FLOOR} to 2, and alpha is ${alpha}.`,
    );
  }
  if (alpha === 1 && beta !== 0 && parameterization === 'S1' && !known.includes('alpha')) {
    throw new ParetianError(
      'invalid-option',
      `In S1 a law with beta = ${beta} jumps at alpha = 1, so it has no information in alpha. ` +
        "Use the parameterization 'S0', or list alpha as known.",
    );
  }
  const onBoundary = [alpha === 2, alpha === 2 || Math.abs(beta) === 1, false, false];
  const rows = COORDINATES.filter((i) => !onBoundary[i] && !known.includes(NAMES[i]));
  const full = expectedInformation(alpha, beta, Math.log(scale), parameterization);
  const matrix = rows.map((i) => rows.map((j) => full?.[i][j] ?? NaN));
  const inverse = rows.length > 0 ? invertPositiveDefinite(matrix) : [];
  if (!inverse) {
    throw new ParetianError(
      'limit-exceeded',
      `The information at alpha = ${alpha}, beta = ${beta} is singular to working precision. ` +
        "Near alpha = 1 use the parameterization 'S0'; near 2, list beta as known.",
    );
  }
  const covariance = inverse.map((row) => [...row]);
  return { parameters: rows.map((i) => NAMES[i]), unit: scale, matrix, covariance };
}

/** A ready law has more keys than `stable` takes. */
function stableOf({ alpha, beta = 0, scale = 1, parameterization = 'S1' }: StableParameters) {
  return stable({ alpha, beta, scale, parameterization });
}

function knownIn(options: StableInformationOptions): readonly string[] {
  const { known = [], ...others } = Object(options) as { known?: unknown };
  resolveOptions('stableInformation', {}, others);
  const names: readonly unknown[] = NAMES;
  if (Array.isArray(known) && known.every((name) => names.includes(name))) return known as string[];
  throw new ParetianError(
    'invalid-option',
    `known must be a list of names among ${NAMES.join(', ')}, and is ${JSON.stringify(known)}.`,
  );
}
