import { checkCount, checkFinite, checkNonNegative, outOfRange } from '../arguments.js';
import { difference, dot, type Matrix } from '../linear-algebra.js';
import { type Box, createBox, descendModel, freeVariables, project } from './box.js';
import { differenceGradient } from './differences.js';

/** Options of {@link minimize}. */
export interface MinimizeOptions {
  /** A bound for each variable, `-Infinity` for none. Equal bounds pin a variable. */
  readonly lower?: ArrayLike<number>;
  /** A bound for each variable, `Infinity` for none. */
  readonly upper?: ArrayLike<number>;
  /** Called only at the point where f was last evaluated. Default: finite differences. */
  readonly gradient?: (x: number[]) => ArrayLike<number>;
  /**
   * The limit on the relative gradient, |∂f/∂xᵢ| max(|xᵢ|, 1) / max(|f|, 1), of the variables not
   * held by a bound. Where rounding in f stops all progress, its square root will do. Default 1e-8.
   */
  readonly relativeTolerance?: number;
  /** Default 500. */
  readonly maxIterations?: number;
  /** A positive definite guess at the Hessian of f. A good one saves most of the steps. */
  readonly curvature?: Matrix;
}

/** The result of {@link minimize}: the best point found, whether or not it converged. */
export interface Minimum {
  /** The best point. */
  readonly x: number[];
  /** f at that point. */
  readonly value: number;
  /** Whether the gradient there met the tolerance. */
  readonly converged: boolean;
  /** How many steps were taken. */
  readonly iterations: number;
  /** Where a `curvature` was given, what the search made of it: a guess for a similar problem. */
  readonly curvature?: Matrix;
}

interface Point {
  readonly x: number[];
  readonly value: number;
  readonly gradient: number[];
}

interface Problem {
  readonly f: (x: number[]) => number;
  readonly gradientAt: (x: number[], value: number) => number[];
  readonly box: Box;
}

const SUFFICIENT_DECREASE = 1e-4;
const MAX_BACKTRACKS = 60;

function relativeGradient({ x, value, gradient }: Point, box: Box): number {
  let steepest = 0;
  for (const i of freeVariables(x, gradient, box)) {
    steepest = Math.max(steepest, Math.abs(gradient[i]) * Math.max(1, Math.abs(x[i])));
  }
  return steepest / Math.max(1, Math.abs(value));
}

/** A diagonal model whose step moves no variable by more than a tenth of its scale. */
function cautiousCurvature(point: Point, box: Box): number[][] {
  const steepest = relativeGradient(point, box) * Math.max(1, Math.abs(point.value));
  return point.x.map((coordinate, i) =>
    point.x.map((_, j) => (i === j ? (10 * steepest) / Math.max(1, coordinate ** 2) : 0)),
  );
}

/** The BFGS update in place, with Powell's damping to keep the matrix positive definite. */
function updateCurvature(curvature: number[][], from: Point, to: Point): number[][] {
  const step = difference(to.x, from.x);
  const predicted: number[] = [];
  for (const row of curvature) predicted.push(dot(row, step));
  const observed = difference(to.gradient, from.gradient);
  const predictedBend = dot(step, predicted);
  const observedBend = dot(step, observed);
  const trust =
    observedBend >= 0.2 * predictedBend
      ? 1
      : (0.8 * predictedBend) / (predictedBend - observedBend);
  const change: number[] = [];
  for (let i = 0; i < step.length; i++)
    change.push(trust * observed[i] + (1 - trust) * predicted[i]);
  const bend = dot(step, change);
  for (let i = 0; i < step.length; i++) {
    const row = curvature[i];
    for (let j = 0; j < step.length; j++) {
      row[j] =
        row[j] + change[i] * (change[j] / bend) - predicted[i] * (predicted[j] / predictedBend);
    }
  }
  return curvature;
}

/** Backtracks from `target` until f falls enough (Armijo's rule) and has a finite gradient. */
function searchLine({ f, gradientAt, box }: Problem, from: Point, target: number[]) {
  const direction = difference(target, from.x);
  const slope = dot(from.gradient, direction);
  // Where f tends to 0, the bias of a difference gradient would else buy endless tiny gains.
  const rounding = Number.EPSILON * Math.max(1, Math.abs(from.value));
  let share = 1;
  for (let trial = 0; trial < MAX_BACKTRACKS && -slope * share > rounding; trial++) {
    const x =
      share === 1
        ? target
        : project(
            from.x.map((coordinate, i) => coordinate + share * direction[i]),
            box,
          );
    const value = f([...x]);
    const rise = value - from.value;
    if (Number.isFinite(value) && rise < SUFFICIENT_DECREASE * share * slope) {
      const gradient = gradientAt(x, value);
      if (gradient.every(Number.isFinite)) return { x, value, gradient };
    }
    const toVertex = (slope * share) / (2 * (slope * share - rise));
    share *= toVertex > 0 ? Math.min(0.5, Math.max(0.1, toVertex)) : 0.3;
  }
  return undefined;
}

function advance(problem: Problem, point: Point, curvature: number[][]) {
  const target = descendModel(point.x, point.gradient, curvature, problem.box);
  const next = target && searchLine(problem, point, target);
  return next && { point: next, curvature: updateCurvature(curvature, point, next) };
}

/**
 * A local minimum of a smooth f inside a box, by a quasi-Newton method (BFGS). f is never evaluated
 * outside the box, a start outside is moved into it, and a variable that ends on a bound equals it
 * exactly. A value that is not finite counts as a step too far. Scale f and the variables to be
 * of order 1 or more.
 *
 * @example
 * ```ts
 * import { minimize } from '@paretian/numerics';
 *
 * const bowl = ([a, b]: number[]) => (a - 1) ** 2 + (b + 2) ** 2;
 * minimize(bowl, [0, 1], { lower: [-5, 0] }).x; // about [1, 0]
 * ```
 */
export function minimize(
  f: (x: number[]) => number,
  start: ArrayLike<number>,
  options: MinimizeOptions = {},
): Minimum {
  const { lower, upper, gradient, relativeTolerance = 1e-8, maxIterations = 500 } = options;
  checkNonNegative('relativeTolerance', relativeTolerance);
  checkCount('maxIterations', maxIterations);
  const box = createBox(start.length, lower, upper);
  const x = project(Array.from(start), box);
  for (const coordinate of x) checkFinite('each start value', coordinate);
  const gradientAt = (at: number[], value: number) =>
    gradient ? Array.from(gradient([...at])) : differenceGradient(f, at, value, box);
  const problem = { f, gradientAt, box };

  const value = f([...x]);
  const failure = { x, value, converged: false, iterations: 0 };
  if (!Number.isFinite(value)) return failure;
  let point: Point = { x, value, gradient: gradientAt(x, value) };
  if (point.gradient.length !== x.length) {
    throw outOfRange('the length of the gradient', `${x.length}`, point.gradient.length);
  }
  if (!point.gradient.every(Number.isFinite)) return failure;

  let curvature = options.curvature?.map((row) => Array.from(row));
  for (const { length } of curvature ? [curvature, ...curvature] : []) {
    if (length !== x.length) throw outOfRange('each side of the curvature', `${x.length}`, length);
  }
  for (let iterations = 0; ; iterations++) {
    const steepness = relativeGradient(point, box);
    const stop = (converged: boolean) => ({
      x: point.x,
      value: point.value,
      iterations,
      converged,
      ...(options.curvature && { curvature }),
    });
    if (steepness <= relativeTolerance) return stop(true);
    if (iterations === maxIterations) return stop(false);
    // A model that gives no descent is dropped for a fresh one.
    const next: ReturnType<typeof advance> =
      (curvature && advance(problem, point, curvature)) ??
      advance(problem, point, cautiousCurvature(point, box));
    if (next === undefined) return stop(steepness <= Math.sqrt(relativeTolerance));
    ({ point, curvature } = next);
  }
}
