import { profileBound } from '@paretian/fitting';
import { ALPHA_AXIS, ascend, clamp, DEPTH_AXIS, type Axis, type Parabola } from './ascend.js';
import type { CensoredLikelihood, TailEvaluation, TailPoint } from './censored-likelihood.js';

/** The profile log-likelihood at one place on an axis: the best over the other coordinate. */
export interface RidgePoint extends Parabola {
  readonly value: number;
  /** The best value of the other coordinate, and its rate of change along the ridge. */
  readonly other: number;
  readonly drift: number;
  readonly evaluation: TailEvaluation;
}

const across = (axis: Axis) => (axis === ALPHA_AXIS ? DEPTH_AXIS : ALPHA_AXIS);

/** Reads the profile off an evaluation near the ridge, taking the last Newton step on paper. */
export function ridgePoint(evaluation: TailEvaluation, axis: Axis): RidgePoint {
  const { point, value, gradient, curvature, cross } = evaluation;
  const i = axis.index;
  const { index: j, least, most } = across(axis);
  const step = -gradient[j] / curvature[j];
  const isFree = curvature[j] < 0 && point[j] + step > least && point[j] + step < most;
  const [shift, drift] = isFree ? [step, -cross / curvature[j]] : [0, 0];
  return {
    at: point[i],
    value: value + (shift * gradient[j]) / 2,
    slope: gradient[i] + shift * cross,
    curvature: curvature[i] + drift * cross,
    other: point[j] + shift,
    drift,
    evaluation,
  };
}

/** The profile along an axis. Each call starts from where the one before it ended. */
function ridgeWalker(
  likelihood: CensoredLikelihood,
  axis: Axis,
  from: Pick<RidgePoint, 'at' | 'other' | 'drift'>,
  tolerance: number,
): (at: number) => RidgePoint {
  const otherAxis = across(axis);
  const { index: j, least, most, stride } = otherAxis;
  let last = from;
  return (at) => {
    const localAt = (other: number) => {
      const point: TailPoint = j === 1 ? [at, other] : [other, at];
      const evaluation = likelihood.at(point);
      const { gradient, curvature } = evaluation;
      return { at: other, slope: gradient[j], curvature: curvature[j], evaluation };
    };
    const change = clamp(last.drift * (at - last.at), -stride, stride);
    const start = clamp(otherAxis.move(last.other, change), least, most);
    const found = ridgePoint(ascend(localAt, otherAxis, start, tolerance).evaluation, axis);
    last = found;
    return found;
  };
}

/** The maximum of the likelihood, as a point of the profile of alpha. */
export function findSummit(likelihood: CensoredLikelihood): RidgePoint {
  const [alpha, depth] = likelihood.start;
  const walkerFrom = (from: Parameters<typeof ridgeWalker>[2], tolerance: number) =>
    ascend(ridgeWalker(likelihood, ALPHA_AXIS, from, tolerance), ALPHA_AXIS, from.at, tolerance);
  return walkerFrom(walkerFrom({ at: alpha, other: depth, drift: 0 }, 1e-2), 1e-12);
}

/**
 * Follows the profile from the summit in one direction until it has dropped by `drop`, or the axis
 * ends. Returns that place, and the last point of the ridge that was visited.
 */
export function findBound(
  likelihood: CensoredLikelihood,
  summit: RidgePoint,
  axis: Axis,
  direction: 1 | -1,
  drop: number,
): { bound: number; ridge: RidgePoint } {
  const end = direction > 0 ? axis.most : axis.least;
  const tolerance = 1e-4 * clamp(drop, 1e-4, 1);
  let ridge = ridgePoint(summit.evaluation, axis);
  const walk = ridgeWalker(likelihood, axis, ridge, tolerance);
  const parabolaHere = () => ({
    height: ridge.value - summit.value,
    slope: ridge.slope,
    curvature: -ridge.curvature,
    // On a profile that is all but flat, a small gap in height is a long step.
    holdsTo: (to: number) => Math.abs(to - ridge.at) < axis.stride,
  });
  const bound = profileBound({
    from: ridge.at,
    limit: end,
    cutoff: -drop,
    // The search first goes up to nine steps.
    step: axis.stride / 9,
    profile(at) {
      ridge = walk(at);
      const parabola = parabolaHere();
      return { logLikelihood: parabola.height, parabola };
    },
    newton: { parabola: parabolaHere(), tolerance: 30 * tolerance, resolution: 1e-10 },
  });
  return { bound, ridge };
}
