import { ParetianError, type Warning } from '@paretian/core';
import { climb, type Maximum, type Point } from './climb.js';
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
/** Up to this standard error, a Newton step that has vanished shows a maximum all the same. */
const VERY_FLAT = 300;

/** The log-likelihood that a search had reached when it failed with an error. */
export const heightReached = /* @__PURE__ */ new WeakMap<ParetianError, number>();

/** The boundaries of a maximum. It throws if the search found no maximum, even in a limit. */
export function boundariesOf(problem: Problem, maximum: Maximum): FitBoundary[] {
  const failure = (error: ParetianError) => {
    heightReached.set(error, maximum.value);
    return error;
  };
  const { point, covariance, converged } = maximum;
  const boundaries = problem.box.flatMap(({ name, least, most, range, isClosed }, i) => {
    const isAtEnd = point[i] === least || point[i] === most;
    const end = Number(isAtEnd ? point[i] === most : point[i] > 0);
    const isSettled = Math.abs(maximum.step[i]) < 0.01 && covariance[i][i] < VERY_FLAT ** 2;
    const isFlat = !converged || !maximum.isPeak || (covariance[i][i] > FLAT ** 2 && !isSettled);
    // So far out, the rounding of a location can pass for a peak.
    const isAdrift = !range.some(Number.isFinite) && problem.box[i].isFar(point[i] / 2);
    if (!isAtEnd && !isAdrift && !(isFlat && problem.box[i].isFar(point[i]))) return [];
    if (problem.box[i].isFar(point[i] / 2) && keepsRising(problem, maximum, i)) {
      throw failure(unbounded(problem.family.name, name, range[end]));
    }
    return [{ parameter: name, limit: range[end], attained: isClosed[end] }];
  });
  if (converged || boundaries.some(({ attained }) => !attained)) return boundaries;
  throw failure(
    new ParetianError(
      'no-convergence',
      `The search for the most likely ${problem.family.name} distribution did not settle. Fix a ` +
        'parameter, or fit another family.',
    ),
  );
}

/** Whether the profile of a coordinate still rises as fast as it did, as no bounded one can. */
function keepsRising(problem: Problem, { point, value }: Maximum, index: number): boolean {
  const others = problem.all.filter((i) => i !== index);
  function stepBack(from: Point) {
    const share = 1 - 1 / Math.abs(from[index]);
    // The others may have run away with it, or stayed where they were.
    const starts = [from.map((x) => share * x), from.with(index, share * from[index])];
    const [along, across] = starts.map((start) =>
      climb(problem, start, others, problem.guess, 1e-4),
    );
    return along.value > across.value ? along : across;
  }
  const back = stepBack(point);
  const rise = value - back.value;
  return rise > 0.1 && !(rise < 0.9 * (back.value - stepBack(back.point).value));
}

function unbounded(family: string, parameter: string, limit: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `The ${family} likelihood grows without bound as ${parameter} tends to ${limit}. The data are ` +
      'too few or have too many equal values: fix that parameter, or use unrounded data.',
  );
}

export function boundaryWarning(
  boundaries: readonly FitBoundary[],
  consequence = 'Standard errors that fail there are left out, and intervals are from the profile likelihood.',
): Warning {
  const findings = boundaries.map(
    ({ parameter, limit, attained }) => `${parameter} ${attained ? 'is' : 'tends to'} ${limit}`,
  );
  const message =
    `The likelihood has no interior maximum: it is highest where ${findings.join(' and ')}. ` +
    consequence;
  return { code: 'on-boundary', message };
}
