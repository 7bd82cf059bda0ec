import type { LikelihoodDerivatives } from '@paretian/core';
import { cholesky, dot, hessian, invertPositiveDefinite, type Matrix } from '@paretian/numerics';

export type Point = readonly number[];

/** A log-likelihood over coordinates of order 1, within a box. */
export interface Surface {
  /** -Infinity where there is no law, or the law rules out the data. */
  readonly at: (point: Point) => number;
  /** Exact derivatives in the coordinates, where they are known. */
  readonly derivativesAt?: (point: Point) => LikelihoodDerivatives | undefined;
  readonly box: readonly { readonly least: number; readonly most: number }[];
}

export interface Maximum {
  readonly point: Point;
  readonly value: number;
  readonly converged: boolean;
  /** The inverse information, with zeros for coordinates that are held or on the box. */
  readonly covariance: Matrix;
  /** Whether the surface curves down in every direction, as `covariance` assumes. */
  readonly isPeak: boolean;
  /** The last Newton step. It vanishes at a maximum, but not on the way to a limit. */
  readonly step: Point;
}

const MAX_STEPS = 200;
/** The step of a difference, in standard errors. */
const DIFFERENCE = 0.003;
/** Along a flat ridge, a standard error counts as no longer than this. */
const LONGEST_AXIS = 10;
const LONGEST_STEP = 2;
const POLISH = 1e-8;

/** The rounding error of a log-likelihood. It matters with counts in the billions. */
const roundingOf = (value: number) => Number.EPSILON * Math.abs(value);

const combine = (origin: Point, axes: Matrix, sizes: Point) =>
  origin.map((x, i) => axes.reduce((sum, axis, j) => sum + sizes[j] * axis[i], x));

/**
 * Newton's method on the `free` coordinates. The differences are taken along the axes of the last
 * covariance, so that they stay accurate on a narrow ridge, where those along coordinates do not.
 */
export function climb(
  surface: Surface,
  start: Point,
  free: readonly number[],
  guess: Matrix,
  wanted: number,
): Maximum {
  const { at, box } = surface;
  const intoBox = (point: Point) =>
    point.map((x, i) => Math.min(Math.max(x, box[i].least), box[i].most));
  let point: Point = intoBox(start);
  let value = at(point);
  let [covariance, isPeak] = [guess, false];
  let step: Point = point.map(() => 0);
  const stop = (converged: boolean) => ({ point, value, converged, covariance, isPeak, step });
  if (!Number.isFinite(value)) return stop(false);

  for (let count = 0; count < MAX_STEPS; count++) {
    const tolerance = Math.max(wanted, roundingOf(value));
    const moving = free.filter((i) => {
      const inward = Number(point[i] === box[i].least) - Number(point[i] === box[i].most);
      if (inward === 0) return true;
      const inner = point.with(i, point[i] + inward * 1e-5);
      const innerValue = at(inner);
      if (!(innerValue > value + 1e-10)) return false;
      [point, value] = [inner, innerValue];
      return true;
    });
    const exact = surface.derivativesAt?.(point);
    const directions = axesOf(covariance, moving);
    const local = exact
      ? alongAxes(exact, directions)
      : differentiate(at, point, value, directions);
    if (!local) return stop(false);
    const { axes, gradient, information } = local;
    const { inverse, isDamped } = dampedInverse(information);
    const sizes = inverse.map((row) => dot(row, gradient));
    const gain = dot(sizes, gradient) / 2;
    const rows = point.map((_, i) => axes.map((axis) => axis[i]));
    const halfway = rows.map((row) => inverse.map((column) => dot(row, column)));
    covariance = halfway.map((left) => rows.map((right) => dot(left, right)));
    isPeak = !isDamped;

    step = rows.map((row) => dot(row, sizes));
    const reach = Math.max(...step.map((x, i) => Math.abs(x) / (1 + Math.abs(point[i]) / 4)));
    const before = value;
    let share = Math.min(1, LONGEST_STEP / reach);
    for (let trial = 0; trial < (gain < tolerance ? 1 : 25) && value === before; trial++) {
      const next = intoBox(combine(point, [step], [share]));
      const nextValue = at(next);
      // A last exact step gains digits even where rounding hides its rise.
      const isPolish =
        exact && isPeak && gain < POLISH && Math.abs(nextValue - value) < 10 * POLISH;
      if (nextValue > value || isPolish) [point, value] = [next, nextValue];
      if (isPolish) break;
      share /= 3;
    }
    // Differences over many standard errors say little, and the next ones will be narrower.
    if (!exact && information.some((row, i) => row[i] > 100)) continue;
    // A first guess that was far too narrow leaves rounding errors in the covariance.
    if (!exact && count === 0 && information.some((row, i) => row[i] < 0.3)) continue;
    if (gain < tolerance || value - before < tolerance / 10)
      return stop(gain < 1e-2 + 100 * roundingOf(value));
  }
  return stop(false);
}

/** Uncorrelated directions in the `moving` coordinates, each one standard error long. */
function axesOf(covariance: Matrix, moving: readonly number[]): number[][] {
  const block = moving.map((i) => moving.map((j) => covariance[i][j]));
  const factor =
    cholesky(block) ??
    block.map((row, i) => row.map((entry, j) => (i === j ? Math.sqrt(entry) || 1e-3 : 0)));
  return moving.map((_, column) => {
    const axis = covariance.map((_row, i) => factor[moving.indexOf(i)]?.[column] ?? 0);
    const shrink = Math.min(1, LONGEST_AXIS / Math.hypot(...axis));
    return axis.map((x) => shrink * x);
  });
}

function alongAxes({ gradient, hessian: second }: LikelihoodDerivatives, axes: Matrix) {
  const bent = axes.map((axis) => second.map((row) => dot(row, axis)));
  return {
    axes,
    gradient: axes.map((axis) => dot(axis, gradient)),
    information: axes.map((axis) => bent.map((column) => -dot(axis, column))),
  };
}

/** The derivatives along the axes, which are shortened where they reach out of the support. */
function differentiate(at: Surface['at'], point: Point, value: number, given: Matrix) {
  let axes = given;
  for (let trial = 0; trial < 12; trial++) {
    const gradient = axes.map(() => 0);
    const rise = (sizes: number[]) => {
      const moved = sizes.flatMap((size, j) => (size === 0 ? [] : [j]));
      if (moved.length === 0) return 0;
      const change = at(combine(point, axes, sizes)) - value;
      if (moved.length === 1) gradient[moved[0]] += change / (2 * sizes[moved[0]]);
      return change;
    };
    const steps = axes.map(() => Math.max(DIFFERENCE, 300 * Math.sqrt(roundingOf(value))));
    const information = hessian(rise, [...gradient], steps).map((row) => row.map((x) => -x));
    if (information.flat().every(Number.isFinite)) return { axes, gradient, information };
    const isOneOut = !gradient.every(Number.isFinite);
    axes = axes.map((axis, j) =>
      isOneOut && Number.isFinite(gradient[j]) ? axis : axis.map((x) => x / 10),
    );
  }
  return undefined;
}

/** The inverse, after raising the diagonal as far as is needed to make it positive definite. */
function dampedInverse(information: Matrix): { inverse: Matrix; isDamped: boolean } {
  for (let damping = 0; ; damping = 4 * damping || 1e-8) {
    const raised = (by: number) => information.map((row, i) => row.with(i, row[i] + by));
    const inverse = cholesky(raised(damping)) && invertPositiveDefinite(raised(2 * damping));
    if (inverse) return { inverse, isDamped: damping > 0 };
  }
}
