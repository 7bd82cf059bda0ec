import { profileBound } from '@paretian/fitting';
import { minimizeScalar } from '@paretian/numerics';
import type { GpdFit } from './fit.js';
import { HIGHEST_V, type ProfilePoint } from './profile.js';

/** The lower (-1) or upper (1) end of a parameter's profile interval. */
export type ProfileLimit = (parameter: 'gamma' | 'scale', end: -1 | 1) => number;

/** Here θ is -1 to rounding. */
const LOWEST_V = -37;
const GRID_STEPS = 6;
const EDGE_STEPS = 16;

/**
 * The region where the log-likelihood is within z²/2 of its maximum: its spans of v, and its edge.
 *
 * At a fixed θ, multiplying the best gamma and scale by e⁻ˢ costs eˢ − 1 − s per excess. That gives
 * the region's edge at each θ without the data, and leaves a search in one variable.
 */
function regionOf({ profile, peaks, count }: GpdFit, z: number) {
  const cutoff = peaks[0].logLikelihood - (z * z) / (2 * count);
  const along = (v: number) => ({ logLikelihood: constrainedLikelihood(profile(v)) });
  const search = { cutoff, step: 3 / Math.sqrt(count), profile: along };
  const spans = peaks
    .map(({ v }) => Math.max(v, LOWEST_V))
    .filter((v) => along(v).logLikelihood > cutoff)
    .map((from) => [LOWEST_V, HIGHEST_V].map((limit) => profileBound({ ...search, from, limit })));

  /** On the side of the larger (1) or the smaller (-1) scale, in units of the largest excess. */
  function edgeAt(point: ProfilePoint, direction: number) {
    const free = Math.exp(-logFactor(point.logLikelihood - cutoff, -direction));
    const factor = point.gamma < 0 ? Math.min(free, -1 / point.gamma) : free;
    return { gamma: Math.max(-1, point.gamma * factor), scale: point.scale * factor };
  }
  return { spans, edgeAt };
}

/** The extent of that region in each parameter. */
export function profileLimits(fit: GpdFit, z: number): ProfileLimit {
  const { spans, edgeAt } = regionOf(fit, z);
  const [best] = fit.peaks;
  return (parameter, end) => {
    // Ties at the threshold can keep the likelihood high all the way to a scale of 0.
    const isOpen = spans.some(([, to]) => to === HIGHEST_V);
    if (isOpen && parameter === 'gamma' && end === 1) return Infinity;
    if (isOpen && parameter === 'scale' && end === -1) return 0;

    const reach = (v: number) =>
      end * edgeAt(fit.profile(v), parameter === 'gamma' && v < 0 ? -end : end)[parameter];
    const furthest = Math.max(
      end * best[parameter],
      ...spans.map(([from, to]) => greatest(reach, from, to)),
    );
    return parameter === 'gamma' ? end * furthest : fit.scale * ((end * furthest) / best.scale);
  };
}

/** Points around that region, closer where its edge turns. */
export function regionEdge(fit: GpdFit, z: number): { gamma: number; scale: number }[] {
  const { spans, edgeAt } = regionOf(fit, z);
  const unit = fit.scale / fit.peaks[0].scale;
  return spans.flatMap(([from, to]) => {
    const [start, width] = [Math.asinh(from), Math.asinh(to) - Math.asinh(from)];
    return Array.from({ length: EDGE_STEPS + 1 }, (_, step) => {
      const share = Math.sin((Math.PI / 2) * (step / EDGE_STEPS)) ** 2;
      const point = fit.profile(Math.sinh(start + width * share));
      return [-1, 1].map((direction) => edgeAt(point, direction));
    })
      .flat()
      .map(({ gamma, scale }) => ({ gamma, scale: unit * scale }));
  });
}

/** Where the free gamma is below -1, the best allowed is -1, with scale -1/θ. */
function constrainedLikelihood({ v, gamma, logLikelihood }: ProfilePoint): number {
  return gamma < -1 ? Math.log1p(-Math.exp(v)) : logLikelihood;
}

/** The root s of eˢ − 1 − s = cost that has the given sign, by Newton's method. */
function logFactor(cost: number, sign: number): number {
  if (!(cost > 0)) return 0;
  const first = Math.sqrt(2 * cost);
  if (first < 1e-6) return sign * first - cost / 3;
  let s = sign > 0 ? Math.log1p(first + cost) : -first - cost;
  for (let step = Infinity; Math.abs(step) > 1e-8 * Math.abs(s); s -= step) {
    step = (Math.expm1(s) - s - cost) / Math.expm1(s);
  }
  return s;
}

/** A coarse grid first, since a small sample can give f a second hump. */
function greatest(f: (v: number) => number, from: number, to: number): number {
  // Even steps in asinh keep the points near v = 0, where f changes, when a span is very long.
  const [start, width] = [Math.asinh(from), Math.asinh(to) - Math.asinh(from)];
  const at = (step: number) => f(Math.sinh(start + (width * step) / GRID_STEPS));
  const values = Array.from({ length: GRID_STEPS + 1 }, (_, step) => at(step));
  const humps = values.map((value, step) => {
    const [before, after] = [Math.max(0, step - 1), Math.min(GRID_STEPS, step + 1)];
    if (value < values[before] || value < values[after]) return value;
    return Math.max(value, -minimizeScalar((x) => -at(x), before, after).value);
  });
  return Math.max(...humps);
}
