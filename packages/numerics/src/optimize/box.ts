import { outOfRange } from '../arguments.js';
import { type Matrix, difference, dot, solvePositiveDefinite } from '../linear-algebra.js';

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
  const free: number[] = [];
  for (let i = 0; i < x.length; i++) {
    if (gradient[i] > 0 ? x[i] > box.lower[i] : x[i] < box.upper[i]) free.push(i);
  }
  return free;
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
  const point = x.slice();
  const free = freeVariables(x, gradient, box);
  while (free.length > 0) {
    const step = newtonStep(gradient, curvature, difference(point, x), free);
    if (!step?.every(Number.isFinite)) return undefined;
    let share = 1;
    let blocked = -1;
    let bound = NaN;
    for (let k = free.length - 1; k >= 0; k--) {
      const ahead = step[k] < 0 ? box.lower[free[k]] : box.upper[free[k]];
      const room = (ahead - point[free[k]]) / step[k];
      if (step[k] === 0 || room > share) continue;
      share = room;
      blocked = k;
      bound = ahead;
    }
    for (let k = 0; k < free.length; k++) point[free[k]] += share * step[k];
    if (blocked < 0) break;
    point[free[blocked]] = bound;
    free.splice(blocked, 1);
  }
  return project(point, box);
}

/** The step of the free variables to the model's minimum, from a point that has already `moved`. */
function newtonStep(
  gradient: readonly number[],
  curvature: Matrix,
  moved: readonly number[],
  free: readonly number[],
): number[] | undefined {
  const descent: number[] = [];
  const rows: number[][] = [];
  for (const i of free) {
    descent.push(-gradient[i] - dot(curvature[i], moved));
    const row: number[] = [];
    for (const j of free) row.push(curvature[i][j]);
    rows.push(row);
  }
  return solvePositiveDefinite(rows, descent);
}
