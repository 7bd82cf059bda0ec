import { ParetianError, type Control, type LawFamily, type ParameterValues } from '@paretian/core';
import { condense } from './condense.js';
import type { Coordinate } from './coordinates.js';
import { isExact, withDerivatives } from './derivatives.js';
import { towardsLimit } from './limit.js';
import { logLikelihoodOf } from './log-likelihood.js';
import { feasibleNear, poseProblem, type Problem } from './problem.js';
import type { Found } from './search.js';
import type { Terms } from './terms.js';
import type { Point } from './climb.js';

const SPANS = [0.5, 0.15, 0.04];
/** An error of this times √n in the log-likelihood moves a fit by about 1e-6 standard errors. */
const AGREEMENT = 1e-7;
/** Up to this many values, a family's own derivatives need no condensing. */
const FEW = 5000;

interface Task {
  readonly family: LawFamily;
  readonly terms: Terms;
  readonly start: ParameterValues;
  readonly box: readonly Coordinate[];
  readonly control: Control;
}

/**
 * Searches on condensed terms, and checks the result against all the data. A law that is not smooth
 * fails the check, and gets finer terms and at last the data themselves. It gives nothing if no law
 * near the start allows the data.
 */
export function mostLikely(task: Task, find: (problem: Problem, start: Point) => Found) {
  const { family, terms, start, box, control } = task;
  let from: Point = box.map(() => 0);
  function searchOn(used: Terms) {
    const posed = poseProblem(family, start, box, (law) => logLikelihoodOf(used, law), control);
    const problem = withDerivatives(posed, start, used, control);
    const feasible = feasibleNear(problem, from);
    if (!feasible) return undefined;
    const found = find(problem, feasible);
    const best = towardsLimit(problem, found.maximum);
    const law = problem.lawAt(best);
    const logLikelihood = logLikelihoodOf(terms, law);
    const searched = best === found.maximum.point ? found.maximum.value : problem.at(best);
    return { ...found, problem, law, logLikelihood, error: Math.abs(logLikelihood - searched) };
  }

  const isQuick = family.derivatives && isExact(terms) && terms.exact.values.length <= FEW;
  for (const span of isQuick || family.discrete || box.length === 0 ? [] : SPANS) {
    const condensed = condense(terms, span);
    if (!condensed) break;
    try {
      const found = searchOn(condensed);
      if (!found || !Number.isFinite(found.logLikelihood)) break;
      if (found.error < AGREEMENT * Math.sqrt(terms.n)) return found;
      if (found.boundaries.length === 0) from = found.maximum.point;
    } catch (error) {
      // Only the data themselves can show that there is no fit.
      if (!(error instanceof ParetianError)) throw error;
      break;
    }
  }
  return searchOn(terms);
}
