import type { FamilyLaw } from '@paretian/core';
import { bracketRoot, dot, findRoot } from '@paretian/numerics';
import type { Maximum, Point } from '../likelihood/climb.js';
import type { Problem } from '../likelihood/problem.js';
import { walkToBound } from './walk.js';

type Measure = (law: FamilyLaw) => number;

/** How much a function of the law changes with each coordinate, at the maximum. */
export function gradientOf(problem: Problem, { point, covariance }: Maximum, of: Measure) {
  return point.map((x, i) => {
    const { least, most } = problem.box[i];
    const step = 0.01 * Math.min(Math.sqrt(covariance[i][i]) || 0.01, 1);
    const [from, to] = [Math.max(x - step, least), Math.min(x + step, most)];
    const [before, after] = [from, to].map((u) => problem.measure(point.with(i, u), of));
    return (after - before) / (to - from);
  });
}

/**
 * The least and greatest value of a function over the laws within `drop` of the maximum. `likely`
 * holds points on the edge of that region, the ends of the parameters' own intervals.
 */
export function functionEnds(
  problem: Problem,
  maximum: Maximum,
  of: Measure,
  drop: number,
  likely: readonly Point[],
): number[] {
  const seen = [maximum.point, ...likely].map((point) => ({
    point,
    value: problem.measure(point, of),
  }));
  if (seen.some(({ value }) => Number.isNaN(value))) return [-Infinity, Infinity];
  return [-1, 1].map((direction) => {
    const furthest = seen.reduce((a, b) => (direction * b.value > direction * a.value ? b : a));
    if (!Number.isFinite(furthest.value)) return furthest.value;
    const reach = (from: Maximum, fall: number) =>
      direction * endFrom(problem, from, of, fall, direction);
    let end = Number.isFinite(seen[0].value) ? reach(maximum, drop) : -Infinity;
    if (!(end >= direction * furthest.value)) {
      // The walk lost the ridge, or could not start. It goes on from the furthest law known.
      const { point } = furthest;
      const from = { ...maximum, point, value: maximum.value, covariance: problem.guess };
      end = Math.max(direction * furthest.value, reach(from, drop));
    }
    return direction * end;
  });
}

/** Makes the function a coordinate in place of the parameter that moves it most, and walks it. */
function endFrom(problem: Problem, maximum: Maximum, of: Measure, drop: number, direction: number) {
  const { point, covariance } = maximum;
  const value = problem.measure(point, of);
  const gradient = gradientOf(problem, maximum, of).map((x) => (Number.isFinite(x) ? x : 0));
  // A location or a scale can bring the function to any value, which a shape often cannot.
  const leverage = gradient.map(
    (slope, i) =>
      Math.abs(slope) *
      Math.min(Math.sqrt(covariance[i][i]), 1) *
      (problem.box[i].hasUnit ? 1 : 0.01),
  );
  const index = leverage.indexOf(Math.max(...leverage));
  if (!(leverage[index] > 0)) return value;

  // The new coordinate moves as the old one does at the maximum, and grows as a logarithm far off.
  const width = Math.abs(gradient[index]);
  const valueAt = (position: number) => value + width * Math.sinh(position);
  const { least, most } = problem.box[index];
  const sign = Math.sign(gradient[index]);
  let solved = point[index];
  function at(moved: Point): number {
    const target = valueAt(moved[index]);
    const known = new Map<number, number>();
    const miss = (u: number) => {
      const gap = known.get(u) ?? (problem.measure(moved.with(index, u), of) - target) / width;
      known.set(u, gap);
      return gap;
    };
    const size = Math.min(Math.max(1.5 * Math.abs(miss(solved)), 1e-12), 1) || 1;
    const step = miss(solved) > 0 ? -sign * size : sign * size;
    const bracket = bracketRoot(miss, solved, step, { lower: least, upper: most });
    if (!bracket) return -Infinity;
    const root = findRoot(miss, ...bracket, { absoluteTolerance: 1e-14 });
    // A jump across the target is no solution.
    if (!(Math.abs(miss(root)) < 1e-6 * Math.cosh(moved[index]))) return -Infinity;
    solved = root;
    return problem.at(moved.with(index, root));
  }

  const jacobian = problem.all.map((i) =>
    i === index ? gradient.map((x) => x / width) : problem.all.map((j) => Number(i === j)),
  );
  const halfway = jacobian.map((row) => covariance.map((column) => dot(row, column)));
  const box = problem.box.map((each, i) => (i === index ? { least: -REACH, most: REACH } : each));
  const start = {
    point: point.with(index, 0),
    value: maximum.value,
    covariance: halfway.map((left) => jacobian.map((right) => dot(left, right))),
  };
  const walk = { surface: { at, box }, maximum: start, index, drop, rescue: (same: Point) => same };
  const { bound } = walkToBound(walk, direction);
  return Math.abs(bound) === REACH ? direction * Infinity : valueAt(bound);
}

/** A function that can grow e to this power times has no bound. */
const REACH = 50;
