import { chiSquareQuantile } from '@paretian/numerics';
import type { Maximum, Point } from '../likelihood/climb.js';
import { feasibleNear, type Problem } from '../likelihood/problem.js';
import { walkToBound } from './walk.js';

/** One end of a parameter's profile interval, with the likely law that is next to it. */
export interface ParameterEnd {
  readonly value: number;
  readonly point: Point;
}

export function parameterEnds(
  problem: Problem,
  maximum: Maximum,
  index: number,
  confidence: number,
): ParameterEnd[] {
  const coordinate = problem.box[index];
  const { least, most, range, hasUnit, isClosed } = coordinate;
  const position = maximum.point[index];
  // Where the data's extreme value is the estimate, the deviance has two degrees of freedom.
  const isEndOfSupport =
    hasUnit && ((isClosed[0] && position === least) || (isClosed[1] && position === most));
  const drop = chiSquareQuantile(confidence, isEndOfSupport ? 2 : 1) / 2;
  const rescue = (start: Point, free: readonly number[]) => feasibleNear(problem, start, free);
  return [least, most].map((limit, end) => {
    const walk = { surface: problem, maximum, index, drop, rescue };
    const { bound, point } = walkToBound(walk, end ? 1 : -1);
    // On a ridge that runs to a limiting law, the search may run out in another coordinate first.
    const isCutShort =
      coordinate.isFar(bound) &&
      bound * limit > 0 &&
      problem.box.some((other, i) => i !== index && other.isFar(point[i] / 4));
    return { value: bound === limit || isCutShort ? range[end] : coordinate.valueAt(bound), point };
  });
}
