import { checkFinite, checkNonNegative, outOfRange } from '../arguments.js';

/** Options of {@link minimizeScalar}. */
export interface MinimizeScalarOptions {
  /**
   * The absolute error allowed in x, on top of the 3e-8 |x| that values of f cannot resolve.
   * Default 1e-10, or that share of an interval shorter than 1.
   */
  readonly absoluteTolerance?: number;
}

/** The result of {@link minimizeScalar}. */
export interface ScalarMinimum {
  /** The best point. */
  readonly x: number;
  /** f at that point. */
  readonly value: number;
  /** Whether x met the tolerance, at a finite value of f. */
  readonly converged: boolean;
}

/** (3 − √5) / 2 */
const GOLDEN_SECTION = 0.3819660112501051;
const SQRT_EPSILON = 1.4901161193847656e-8;
const MAX_ITERATIONS = 2000;

/** The step from x to the vertex of the parabola through x, w and v. */
function parabolicStep(x: number, w: number, v: number, fx: number, fw: number, fv: number) {
  const towardW = (x - w) * (fx - fv);
  const towardV = (x - v) * (fx - fw);
  return ((x - v) * towardV - (x - w) * towardW) / (2 * (towardW - towardV));
}

/**
 * A local minimum of f between `lower` and `upper`, by Brent's method. The ends are approached but
 * not evaluated. NaN counts as `Infinity`.
 *
 * @example
 * ```ts
 * import { minimizeScalar } from '@paretian/numerics';
 *
 * minimizeScalar(Math.cos, 0, 6).x; // 3.1415…
 * ```
 */
export function minimizeScalar(
  f: (x: number) => number,
  lower: number,
  upper: number,
  { absoluteTolerance = 1e-10 * Math.min(1, upper - lower) }: MinimizeScalarOptions = {},
): ScalarMinimum {
  checkFinite('lower', lower);
  checkFinite('upper', upper);
  if (upper < lower) throw outOfRange('upper', `at least ${lower}`, upper);
  checkNonNegative('absoluteTolerance', absoluteTolerance);
  const valueAt = (point: number) => {
    const value = f(point);
    return Number.isNaN(value) ? Infinity : value;
  };

  // As in Brent's book: x is the best point, w the second best, and v the previous w.
  let x = lower + GOLDEN_SECTION * (upper - lower);
  let fx = valueAt(x);
  let [w, v, fw, fv] = [x, x, fx, fx];
  let step = 0;
  let earlierStep = 0;

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const resolution = SQRT_EPSILON * Math.abs(x) + absoluteTolerance / 2 + Number.MIN_VALUE;
    if (Math.max(x - lower, upper - x) <= 2 * resolution) {
      return { x, value: fx, converged: Number.isFinite(fx) };
    }
    const toFarEnd = x - lower < upper - x ? upper - x : lower - x;
    const proposal =
      Math.abs(earlierStep) > resolution ? parabolicStep(x, w, v, fx, fw, fv) : Infinity;
    const clearance = Math.min(x + proposal - lower, upper - x - proposal);
    if (clearance > 0 && Math.abs(proposal) < Math.abs(earlierStep) / 2) {
      earlierStep = step;
      step = clearance < 2 * resolution ? Math.sign(toFarEnd) * resolution : proposal;
    } else {
      earlierStep = toFarEnd;
      step = GOLDEN_SECTION * toFarEnd;
    }

    const u = x + (step < 0 ? Math.min(step, -resolution) : Math.max(step, resolution));
    const fu = valueAt(u);
    if (fu <= fx && fu < Infinity) {
      if (u < x) upper = x;
      else lower = x;
      v = w;
      fv = fw;
      w = x;
      fw = fx;
      x = u;
      fx = fu;
      continue;
    }
    if (u < x) lower = u;
    else upper = u;
    if (fu <= fw || w === x) {
      v = w;
      fv = fw;
      w = u;
      fw = fu;
    } else if (fu <= fv || v === x || v === w) {
      v = u;
      fv = fu;
    }
  }
  return { x, value: fx, converged: false };
}
