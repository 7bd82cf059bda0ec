import type { Matrix } from '@paretian/numerics';
import type { Summit } from './climb.js';
import { ALPHA, BETA, LOCATION, LOG_SCALE, type Model, type Point } from './model.js';
import type { Problem } from './problem.js';
import { coordinateBound } from './profile.js';

export type IntervalMethod = 'auto' | 'profile' | 'normal';

/** Below this size, or within this many standard errors of a boundary, normal intervals fall short. */
export const LARGE_SAMPLE = 500;
export const SAFE_DISTANCE = 6;

/** Whether the likelihood is so close to its parabola that a profile would change little. */
export function isNearlyQuadratic(model: Model, point: Point, covariance: Matrix | undefined) {
  if (!covariance || model.sorted.length < LARGE_SAMPLE) return false;
  const isClear = (i: number, distance: number) =>
    model.pinned[i] !== undefined || distance > SAFE_DISTANCE * Math.sqrt(covariance[i][i]);
  return isClear(ALPHA, 2 - point[ALPHA]) && isClear(BETA, 1 - Math.abs(point[BETA]));
}

/** The profile likelihood interval of one coordinate, in the caller's unit and parameterization. */
export function profileInterval(
  problem: Problem,
  summit: Summit,
  coordinate: number,
  confidence: number,
): { lower: number; upper: number } {
  const { center, unit, sign, alphaFloor } = problem;
  const boundsWithin = (least: number, most: number) =>
    [least, most].map((limit) => coordinateBound(problem, summit, coordinate, limit, confidence));
  const ordered = ([a, b]: number[]) => ({ lower: Math.min(a, b), upper: Math.max(a, b) });

  if (coordinate === ALPHA) {
    // Nothing below the floor was searched, so nothing there is ruled out.
    return ordered(boundsWithin(alphaFloor, 2).map((bound) => (bound === alphaFloor ? 0 : bound)));
  }
  if (coordinate === BETA) return ordered(boundsWithin(-1, 1).map((bound) => sign * bound + 0));
  if (coordinate === LOCATION && reachesPole(problem, summit, confidence)) {
    return { lower: -Infinity, upper: Infinity };
  }
  const inUnit = (bound: number) =>
    coordinate === LOG_SCALE ? unit * Math.exp(bound) : center + sign * unit * bound;
  return ordered(boundsWithin(-Infinity, Infinity).map(inUnit));
}

/** Skewed laws on the two sides of alpha = 1 have S1 locations of any size and either sign. */
function reachesPole(problem: Problem, summit: Summit, confidence: number): boolean {
  const { pinned, parameterization } = problem;
  if (parameterization === 'S0' || pinned[ALPHA] !== undefined || pinned[BETA] === 0) return false;
  const { lower, upper } = profileInterval(problem, summit, ALPHA, confidence);
  return lower < 1 && 1 < upper;
}
