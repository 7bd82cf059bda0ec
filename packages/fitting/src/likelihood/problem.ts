import {
  ParetianError,
  type Control,
  type FamilyLaw,
  type LawFamily,
  type ParameterValues,
} from '@paretian/core';
import type { Matrix } from '@paretian/numerics';
import { climb, type Maximum, type Point, type Surface } from './climb.js';
import type { Coordinate } from './coordinates.js';

/** A family and a likelihood. Only `logLikelihood` knows what form the data have. */
export interface Problem extends Surface {
  readonly family: LawFamily;
  readonly box: readonly Coordinate[];
  /** The indices of the coordinates. */
  readonly all: readonly number[];
  /** A function of the law at a point, or NaN where the family has no law. */
  measure(point: Point, of: (law: FamilyLaw) => number): number;
  lawAt(point: Point): FamilyLaw;
  /** A covariance to start from. */
  readonly guess: Matrix;
}

export function poseProblem(
  family: LawFamily,
  start: ParameterValues,
  box: readonly Coordinate[],
  logLikelihood: (law: FamilyLaw) => number,
  control: Control = {},
): Problem {
  const lawAt = (point: Point) => {
    const parameters = { ...start };
    box.forEach((coordinate, i) => (parameters[coordinate.name] = coordinate.valueAt(point[i])));
    return family.create(parameters);
  };
  const measure: Problem['measure'] = (point, of) => {
    control.signal?.throwIfAborted();
    let law;
    try {
      law = lawAt(point);
    } catch (error) {
      if (error instanceof ParetianError || error instanceof RangeError) return NaN;
      throw error;
    }
    return of(law);
  };
  const at = (point: Point) => {
    const isOut = box.some(
      ({ least, most, isClosed }, i) =>
        (isClosed[0] && point[i] < least) || (isClosed[1] && point[i] > most),
    );
    const value = isOut ? NaN : measure(point, logLikelihood);
    return Number.isFinite(value) ? value : -Infinity;
  };
  const all = box.map((_, i) => i);
  const guess = all.map((i) => all.map((j) => (i === j ? 1e-3 : 0)));
  return { family, box, all, at, measure, lawAt, guess };
}

/** The start, or the nearest point along one coordinate at which the data are possible. */
export function feasibleNear(problem: Problem, start: Point, free = problem.all) {
  if (problem.at(start) > -Infinity) return start;
  for (let size = 1 / 16; size < 64; size *= 2) {
    const moves = free.flatMap((i) => [size, -size].map((by) => start.with(i, start[i] + by)));
    const found = moves.find((point) => problem.at(point) > -Infinity);
    if (found) return found;
  }
  return undefined;
}

export const maximize = (problem: Problem, start: Point): Maximum =>
  climb(problem, start, problem.all, problem.guess, 1e-9);
