import type { Control, LawFamily, Observations, Sample } from '@paretian/core';
import { compareFamilies, type FitComparison } from '@paretian/fitting';
import { registry } from './registry.js';

/** Options of {@link compareFits}. */
export interface CompareFitsOptions {
  /** The families to fit, or their names in the {@link registry}; by default all that it holds. */
  readonly laws?: readonly (LawFamily | string)[] | undefined;
}

/**
 * Which distribution fits? It fits the families that suit the data, and ranks them by AIC. Each has
 * a test of its gap to the best, a test of fit that allows for the fitting, and a far quantile
 * beside the observed one. It is the `compareFits` that `paretian` exports.
 *
 * @param data Values, or observations that are counted, censored, binned or truncated.
 * @throws `invalid-data` for fewer than 10 values, constant data, or if no family can be fitted.
 * @example
 * ```ts
 * import { compareFits } from '@paretian/analysis';
 * import { lognormal } from '@paretian/laws';
 *
 * const { fits, verdict } = compareFits(lognormal().sample(2000, { seed: 1 }));
 * fits[0].law; // 'lognormal'
 * ```
 */
export function compareFits(
  data: ArrayLike<number> | Sample | Observations,
  options: CompareFitsOptions = {},
  control: Control = {},
): FitComparison {
  const { laws: given = registry.laws() } = options;
  const lookUp = (law: LawFamily | string) => (typeof law === 'string' ? registry.law(law) : law);
  // What is not a list is passed on, to be refused.
  const laws = Array.isArray(given) ? given.map(lookUp) : (given as never);
  return compareFamilies(data, { ...options, laws }, control);
}
