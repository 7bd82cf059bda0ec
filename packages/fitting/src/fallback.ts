import { ParetianError, type LawFamily, type NumberParameter, type Warning } from '@paretian/core';
import { boundaryWarning, heightReached, type FitBoundary } from './likelihood/boundaries.js';
import type { FittedLaw, Solution } from './types.js';

/** A fallback that is this much less likely than the first search has found some other peak. */
const SLACK = 1e-3;

function withoutIntervals(warning: Warning, boundaries: readonly FitBoundary[]): Warning {
  if (warning.code !== 'on-boundary') return warning;
  return boundaryWarning(boundaries, 'The parameters have no standard errors or intervals there.');
}

/**
 * The fit of a family, from its fallback parameters where the search in its own fails or runs to a
 * limit. `fit` searches, unless it is given the solution.
 */
export function fitWithFallback(
  family: LawFamily,
  fit: (family: LawFamily, solution?: Solution) => FittedLaw,
): FittedLaw {
  const attempt = (which: LawFamily) => {
    try {
      return fit(which);
    } catch (error) {
      if (error instanceof ParetianError && heightReached.has(error)) return error;
      throw error;
    }
  };
  const first = attempt(family);
  const hasFailed = first instanceof ParetianError;
  const { fallback } = family;
  if (fallback && (hasFailed || first.boundaries.length > 0)) {
    const second = attempt(fallback.family);
    const height = hasFailed ? Number(heightReached.get(first)) : first.logLikelihood;
    if (!(second instanceof ParetianError) && second.logLikelihood > height - SLACK) {
      const { parameters } = second.law;
      const limits = Object.entries(fallback.limits(second.boundaries, parameters));
      const boundaries = limits.map(([parameter, limit]) => {
        const { min, max } = family.parameters[parameter] as NumberParameter;
        return { parameter, limit, attained: limit === min || limit === max };
      });
      const solution = { parameters: fallback.convert(parameters), boundaries };
      if (boundaries.length === 0) return fit(family, solution);
      // The usual parameters are what failed here, so a profile in them cannot be trusted.
      const found = fit(family, { ...solution, estimates: () => ({}) });
      const onBoundary = {
        ...found,
        warnings: found.warnings.map((each) => withoutIntervals(each, boundaries)),
        covariance: () => undefined,
      };
      const isWholeFamily = second.fitted.length === found.fitted.length;
      return {
        ...onBoundary,
        estimateOf: (measure, options) =>
          isWholeFamily
            ? second.estimateOf(
                (law) => measure(family.create(fallback.convert(law.parameters))),
                options,
              )
            : { value: measure(found.law) },
      };
    }
  }
  if (hasFailed) throw first;
  return first;
}
