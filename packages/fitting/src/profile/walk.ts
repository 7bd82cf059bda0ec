import { climb, type Maximum, type Point, type Surface } from '../likelihood/climb.js';
import { profileBound } from './bound.js';

/** A maximum's walk along one coordinate of a surface. */
export interface Walk {
  readonly surface: Surface;
  readonly maximum: Pick<Maximum, 'point' | 'value' | 'covariance'>;
  readonly index: number;
  /** How far the log-likelihood may fall. */
  readonly drop: number;
  /** Mends a start at which the data are impossible, by moving the `free` coordinates. */
  readonly rescue: (start: Point, free: readonly number[]) => Point | undefined;
}

/** The end of one coordinate's profile interval, and the last likely point on the way there. */
export function walkToBound(walk: Walk, direction: number): { bound: number; point: Point } {
  const { surface, maximum, index, drop, rescue } = walk;
  const from = maximum.point[index];
  const variance = maximum.covariance[index][index];
  const isCurved = variance > 0 && variance < 1;
  const step = isCurved ? Math.sqrt(2 * drop * variance) : 0.1;
  const cutoff = maximum.value - drop;
  const others = maximum.point.flatMap((_, i) => (i === index ? [] : [i]));
  let drift = maximum.covariance.map((row) => (isCurved ? row[index] / variance : 0));
  let { covariance } = maximum;
  if (isCurved) covariance = covariance.map((row) => row.map((x, j) => x - row[index] * drift[j]));
  let [inside, last, lastSlope] = [maximum.point, maximum.point, 0];

  function profile(value: number) {
    const predicted = last.map((x, i) => x + drift[i] * (value - last[index])).with(index, value);
    const climbFrom = (start: Point) => climb(surface, start, others, covariance, 1e-5);
    let found = climbFrom(predicted);
    // A far start can end on a plateau, and would then cut the interval short.
    if (!found.converged || found.value < cutoff - drop) {
      const again = climbFrom(rescue(inside.with(index, value), others) ?? predicted);
      if (again.value > found.value) found = again;
    }
    const { point, value: height } = found;
    if (height > cutoff - 1e-2) inside = point;
    const change = value - last[index];
    if (height < cutoff - 10 * drop || change === 0) return { logLikelihood: height };

    // The others are at their best, so the profile has the slope of the surface.
    const nudge = 1e-4 * Math.min(step, Math.abs(value - from));
    const moved = (by: number) => surface.at(point.with(index, value + by));
    const slope =
      surface.derivativesAt?.(point)?.gradient[index] ??
      (moved(nudge) - moved(-nudge)) / (2 * nudge);
    const curvature = (lastSlope - slope) / change;
    drift = point.map((x, i) => (x - last[i]) / change);
    [last, lastSlope, covariance] = [point, slope, found.covariance];
    const parabola = Number.isFinite(curvature) ? { height, slope, curvature } : undefined;
    return { logLikelihood: height, parabola };
  }

  const { least, most } = surface.box[index];
  const limit = direction > 0 ? most : least;
  const top = { height: maximum.value, slope: 0, curvature: 1 / variance };
  const newton = { parabola: isCurved ? top : undefined, tolerance: 1e-3 * drop, resolution: 1e-7 };
  const bound = profileBound({ from, limit, cutoff, step, profile, newton });
  // The last step to the bound is not evaluated, so the best law there is predicted.
  const onBound = inside.map((x, i) => x + drift[i] * (bound - inside[index])).with(index, bound);
  return { bound, point: surface.at(onBound) > cutoff - 1e-2 ? onBound : inside };
}
