import type { LawFamily, Observations } from '@paretian/core';
import type { Solver } from './types.js';

/**
 * The same family with its own way to the maximum, such as a closed form. Every fit and test of the
 * family then uses it. Observations that are no plain values go to `solveObservations`, or without
 * that to the general search.
 *
 * @example
 * ```ts
 * import { fitLaw, withSolver } from '@paretian/fitting';
 * import { normalFamily } from '@paretian/laws';
 *
 * const family = withSolver(normalFamily, ({ values, n }, { scale, location }) => {
 *   if (scale === undefined || location !== undefined) return undefined;
 *   return { parameters: { scale, location: values.reduce((sum, x) => sum + x) / n } };
 * });
 * fitLaw(family, [1, 2, 6], { fixed: { scale: 1 } }).law.parameters.location; // 3
 * ```
 */
export function withSolver<Family extends LawFamily>(
  family: Family,
  solve: Solver,
  solveObservations?: Solver<Observations>,
): Family & { readonly solve: Solver } {
  return Object.freeze({ ...family, solve, ...(solveObservations && { solveObservations }) });
}
