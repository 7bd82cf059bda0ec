import { ParetianError, type Warning } from '@paretian/core';
import { climb, type Maximum } from './climb.js';
import type { Problem } from './problem.js';

/** A parameter in which the likelihood has no interior maximum. */
export interface FitBoundary {
  /** Its name. */
  parameter: string;
  /** The end of its range at which the likelihood is highest. */
  limit: number;
  /** Whether the estimate is the limit. Otherwise it is merely near enough to give the same law. */
  attained: boolean;
}

/** A coordinate that has come far and has so large a standard error is running away. */
const FLAT = 5;

/** The boundaries of a maximum. It throws if the search found no maximum, even in a limit. */
export function boundariesOf(problem: Problem, maximum: Maximum): FitBoundary[] {
  const { point, value, covariance, converged } = maximum;
  const boundaries = problem.box.flatMap(({ name, least, most, range, isClosed }, i) => {
    const isAtEnd = point[i] === least || point[i] === most;
    const end = Number(isAtEnd ? point[i] === most : point[i] > 0);
    const isFlat = !converged || !maximum.isPeak || covariance[i][i] > FLAT ** 2;
    if (!isAtEnd && !(isFlat && problem.box[i].isFar(point[i]))) return [];
    if (problem.box[i].isFar(point[i] / 2)) {
      const back = point.with(i, point[i] - Math.sign(point[i]));
      const others = problem.all.filter((j) => j !== i);
      const rise = value - climb(problem, back, others, problem.guess, 1e-4).value;
      if (rise > 0.1) throw unbounded(problem.family.name, name, range[end]);
    }
    return [{ parameter: name, limit: range[end], attained: isClosed[end] }];
  });
  if (converged || boundaries.some(({ attained }) => !attained)) return boundaries;
  throw new ParetianError(
    'no-convergence',
    `The search for the most likely ${problem.family.name} distribution did not settle. Fix a ` +
      'parameter, or fit another family.',
  );
}

function unbounded(family: string, parameter: string, limit: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${family} likelihood grows without bound as ${parameter} tends to ${limit}. The data are ` +
      'too few or have too many equal values: fix that parameter, or use unrounded data.',
  );
}

export function boundaryWarning(boundaries: readonly FitBoundary[]): Warning {
  const findings = boundaries.map(
    ({ parameter, limit, attained }) => `${parameter} ${attained ? 'is' : 'tends to'} ${limit}`,
  );
  const message =
    `The likelihood has no interior maximum: it is highest where ${findings.join(' and ')}. ` +
    'Standard errors that fail there are left out, and intervals are from the profile likelihood.';
  return { code: 'on-boundary', message };
}
