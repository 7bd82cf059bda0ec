import { outOfRange } from '../arguments.js';
import { type Matrix, dot, solvePositiveDefinite } from '../linear-algebra.js';

/** Bounds on each variable, which may be infinite or equal. */
export interface Box {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export function createBox(size: number, lower?: ArrayLike<number>, upper?: ArrayLike<number>): Box {
  const side = (name: string, bounds: ArrayLike<number> | undefined, fallback: number) => {
    if (bounds === undefined) return new Array<number>(size).fill(fallback);
    if (bounds.length !== size) throw outOfRange(`the length of ${name}`, `${size}`, bounds.length);
    return Array.from(bounds);
  };
  const box = { lower: side('lower', lower, -Infinity), upper: side('upper', upper, Infinity) };
  box.upper.forEach((bound, i) => {
    if (!(bound >= box.lower[i]))
      throw outOfRange(`upper[${i}]`, `at least ${box.lower[i]}`, bound);
  });
  return box;
}

/** The nearest point of the box. */
export function project(x: readonly number[], { lower, upper }: Box): number[] {
  return x.map((coordinate, i) => Math.min(upper[i], Math.max(lower[i], coordinate)));
}

/** The variables that the gradient does not press against a bound. */
export function freeVariables(x: readonly number[], gradient: readonly number[], box: Box) {
  return [...x.keys()].filter((i) => (gradient[i] > 0 ? x[i] > box.lower[i] : x[i] < box.upper[i]));
}

/**
 * Descends the quadratic model at x inside the box: heads for its minimum over the free variables,
 * pins the first one to meet a bound, and goes on with the others.
 */
export function descendModel(
  x: readonly number[],
  gradient: readonly number[],
  curvature: Matrix,
  box: Box,
): number[] | undefined {
  const point = [...x];
  let free = freeVariables(x, gradient, box);
  while (free.length > 0) {
    const moved = point.map((coordinate, i) => coordinate - x[i]);
    const step = solvePositiveDefinite(
      free.map((i) => free.map((j) => curvature[i][j])),
      free.map((i) => -gradient[i] - dot(curvature[i], moved)),
    );
    if (!step?.every(Number.isFinite)) return undefined;
    const bounds = free.map((i, k) => (step[k] < 0 ? box.lower[i] : box.upper[i]));
    const room = free.map((i, k) => (step[k] === 0 ? Infinity : (bounds[k] - point[i]) / step[k]));
    const share = Math.min(1, ...room);
    free.forEach((i, k) => (point[i] += share * step[k]));
    const blocked = room.indexOf(share);
    if (blocked < 0) break;
    point[free[blocked]] = bounds[blocked];
    free = free.toSpliced(blocked, 1);
  }
  return project(point, box);
}
