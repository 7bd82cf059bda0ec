import { minimizeScalar } from '@paretian/numerics';
import type { Maximum, Point } from './climb.js';
import type { Problem } from './problem.js';

/** How much further than the search a shape is taken, which is as far as a number has digits. */
const LEAP = 14;
/** How many standard errors the other coordinates may then move. */
const LEEWAY = 40;

/**
 * A point nearer to the limiting law, where a shape ran to the end of the search. The likelihood
 * may have a cliff there, as at the lower end of a Pareto law, so this takes no derivatives.
 */
export function towardsLimit(problem: Problem, { point, value, covariance }: Maximum): Point {
  const { box, all, at } = problem;
  const runaway = all.filter((i) => box[i].isFar(point[i]));
  const hasRunOut = (i: number) =>
    !box[i].hasUnit && (point[i] === box[i].least || point[i] === box[i].most);
  if (!runaway.some(hasRunOut)) return point;
  let further: Point = point.map((x, i) => (runaway.includes(i) ? x + LEAP * Math.sign(x) : x));
  for (const i of all.filter((each) => !runaway.includes(each) && covariance[each][each] > 0)) {
    const from = further;
    const moved = (by: number) => from.with(i, from[i] + by * Math.sqrt(covariance[i][i]));
    const best = minimizeScalar((by) => Math.min(value - at(moved(by)), 1e300), -LEEWAY, LEEWAY);
    if (value - best.value > at(from)) further = moved(best.x);
  }
  return at(further) > value ? further : point;
}
