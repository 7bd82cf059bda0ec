import { checkFinite, checkKeys, invalidOption } from './arguments.js';

/**
 * How `location` is to be read. `'S1'` is the form of Samorodnitsky and Taqqu and SciPy's default:
 * the location is the mean when alpha > 1. `'S0'` is Nolan's form and the default of R's
 * stabledist: the location stays near the mode, and the law is continuous across alpha = 1.
 */
export type Parameterization = 'S0' | 'S1';

/** The parameters of a stable law. Only `alpha` is required. */
export interface StableParameters {
  /** The index of stability, in (0, 2]. Tails fall as |x|^−alpha; 2 is the normal law. */
  readonly alpha: number;
  /** The skewness, in [−1, 1]. Default 0. */
  readonly beta?: number;
  /** The scale, above 0. Default 1. At alpha = 2 the standard deviation is √2 · scale. */
  readonly scale?: number;
  /** The location. Default 0. */
  readonly location?: number;
  /** Default `'S1'`. */
  readonly parameterization?: Parameterization;
}

/** Parameters that have been checked, with the defaults filled in. */
export type Resolved = Required<StableParameters>;

const KEYS = ['alpha', 'beta', 'scale', 'location', 'parameterization'];

export function checkParameterization(value: unknown): asserts value is Parameterization {
  if (value !== 'S0' && value !== 'S1') {
    throw invalidOption('parameterization', '"S0" or "S1"', value);
  }
}

export function resolveParameters(given: unknown): Resolved {
  checkKeys('the parameters of a stable law', given, KEYS);
  const { alpha, beta = 0, scale = 1, location = 0, parameterization = 'S1' } = given;
  if (typeof alpha !== 'number' || !(alpha > 0 && alpha <= 2)) {
    throw invalidOption('alpha', 'a number above 0 and at most 2', alpha);
  }
  if (typeof beta !== 'number' || !(Math.abs(beta) <= 1)) {
    throw invalidOption('beta', 'a number from -1 to 1', beta);
  }
  if (typeof scale !== 'number' || !(scale > 0 && scale < Infinity)) {
    throw invalidOption('scale', 'a finite number above 0', scale);
  }
  checkFinite('location', location);
  checkParameterization(parameterization);
  // Adding 0 turns −0 into 0, which JSON would do anyway.
  return { alpha, beta: beta + 0, scale, location: location + 0, parameterization };
}
