import { ParetianError } from '@paretian/core';
import { ALPHA_FLOOR } from '../likelihood/model.js';

/** Nearer to 2 than this, the power tail of the density is lost in rounding. */
export const ALPHA_CEILING = 2 - 1e-8;

export const MAX_STEPS = 100;

/** One of the two coordinates of the tail likelihood. */
export interface Axis {
  readonly index: 0 | 1;
  readonly least: number;
  readonly most: number;
  /** The longest first step. */
  readonly stride: number;
  /** Where a step, worked out on a parabola, should land. */
  move(from: number, step: number): number;
}

export const ALPHA_AXIS: Axis = {
  index: 0,
  least: ALPHA_FLOOR,
  most: ALPHA_CEILING,
  stride: 0.25,
  // With m values far out the likelihood is m ln(gap) − c gap, and this is its maximum.
  move(alpha, step) {
    const gap = 2 - alpha;
    return 2 - (step > -0.9 * gap ? (gap * gap) / (gap + step) : Math.max(gap - step, 10 * gap));
  },
};

export const DEPTH_AXIS: Axis = {
  index: 1,
  least: -Infinity,
  most: Infinity,
  stride: 1,
  move: (depth, step) => depth + step,
};

/** A function of one coordinate, near the point `at`. */
export interface Parabola {
  readonly at: number;
  readonly slope: number;
  readonly curvature: number;
}

export const clamp = (x: number, least: number, most: number) => Math.min(Math.max(x, least), most);

export function notSettled(): ParetianError {
  return new ParetianError(
    'no-convergence',
    'The search of the tail likelihood did not settle: the extremes are far from those of any ' +
      'stable law. A tail estimator such as gpd may still apply.',
    { advice: [{ option: 'k', text: 'Try another k.' }] },
  );
}

/**
 * Newton's method for a maximum along an axis, kept inside a bracket. It stops at an end of the
 * axis, or when the next step would gain less than `tolerance`.
 */
export function ascend<Local extends Parabola>(
  localAt: (at: number) => Local,
  axis: Axis,
  start: number,
  tolerance: number,
): Local {
  let [below, above] = [-Infinity, Infinity];
  let { stride } = axis;
  let at = start;
  for (let i = 0; i < MAX_STEPS; i++) {
    const local = localAt(at);
    const { slope, curvature } = local;
    if (Number.isNaN(slope)) break;
    if (slope * slope <= -2 * curvature * tolerance) return local;
    if (at === (slope > 0 ? axis.most : axis.least)) return local;
    if (slope > 0) below = at;
    else above = at;
    if (above - below < 1e-13) return local;

    const target = curvature < 0 ? axis.move(at, -slope / curvature) : slope * Infinity;
    const next = clamp(clamp(target, at - stride, at + stride), axis.least, axis.most);
    if (Math.abs(target - at) > stride) stride *= 1.5;
    const middle = (below + above) / 2;
    const isSlow = i > 10 && i % 2 === 0 && Number.isFinite(middle);
    at = next > below && next < above && !isSlow ? next : middle;
  }
  throw notSettled();
}
