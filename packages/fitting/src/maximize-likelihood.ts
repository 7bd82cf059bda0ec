import {
  ParetianError,
  type FamilyLaw,
  type LawFamily,
  type ParameterValues,
} from '@paretian/core';
import { coordinateOf } from './likelihood/coordinates.js';
import { feasibleNear, maximize, poseProblem } from './likelihood/problem.js';
import { numberParameters } from './likelihood/start.js';

/** Options of {@link maximizeLikelihood}. */
export interface MaximizeLikelihoodOptions {
  /** Where the search starts. A parameter that is left out stays at its default. */
  readonly start: ParameterValues;
  /** Narrower ranges than the family allows, by parameter. */
  readonly within?: Readonly<Record<string, { readonly min?: number; readonly max?: number }>>;
}

/**
 * The law of a family at which a log-likelihood of your own is highest, such as a weighted one. It
 * is the search of {@link fitLaw} alone, and gives the best law found even if that is no maximum.
 *
 * @example
 * ```ts
 * import { maximizeLikelihood } from '@paretian/fitting';
 * import { normalFamily } from '@paretian/laws';
 *
 * const start = { location: 0 };
 * const { law } = maximizeLikelihood(normalFamily, (law) => 3 * law.logpdf(1) + law.logpdf(6), { start });
 * law.parameters.location; // about 2.25
 * ```
 */
export function maximizeLikelihood(
  family: LawFamily,
  logLikelihood: (law: FamilyLaw) => number,
  { start, within = {} }: MaximizeLikelihoodOptions,
): { law: FamilyLaw; logLikelihood: number; converged: boolean } {
  const { parameters } = family.create(start);
  const declared = numberParameters(family);
  const [scale] = declared.find(([, { role }]) => role === 'scale') ?? [];
  const spread = scale === undefined ? 1 : Number(parameters[scale]);
  const box = declared
    .filter(([name]) => name in start)
    .map(([name, each]) =>
      coordinateOf(name, { ...each, ...within[name] }, Number(start[name]), spread),
    );
  const problem = poseProblem(family, parameters, box, logLikelihood);
  const feasible = feasibleNear(
    problem,
    box.map(({ least, most }) => Math.min(Math.max(0, least), most)),
  );
  if (!feasible) {
    const message = `The log-likelihood is not finite at or near the start ${JSON.stringify(start)}.`;
    throw new ParetianError('undefined-estimate', message);
  }
  const { point, value, converged } = maximize(problem, feasible);
  return { law: problem.lawAt(point), logLikelihood: value, converged };
}
