import { ParetianError, type Control } from '@paretian/core';
import type { Point, StableFit, Summit } from './stable-fit.js';

type RiskAt = (point: Point) => number;

interface Bounds {
  lower: number;
  upper: number;
  method: string;
  standardError?: number;
}

/** In standard errors: small against the curvature, large against the quadrature's error. */
const STEP = 0.01;

const move = (point: Point, axis: Point, size: number) => point.map((x, i) => x + size * axis[i]);

/**
 * The range of a measure over the laws whose log-likelihood is within z²/2 of the maximum. The
 * measure itself is evaluated at the ends, so they follow its skew and its poles.
 */
export function riskInterval(
  fit: StableFit,
  riskAt: RiskAt,
  value: number,
  control: Control,
): Bounds {
  const unbounded = { lower: -Infinity, upper: Infinity, method: 'profile' };
  if (fit.alphaRange[0] === 0) return unbounded;
  try {
    const regular = fit.isRegular && overEllipsoid(fit.best, riskAt, value);
    if (regular) return regular;
    const ends = fit.slices(control).flatMap((slice) => overSlice(slice, riskAt));
    return { lower: Math.min(value, ...ends), upper: Math.max(value, ...ends), method: 'profile' };
  } catch (error) {
    // A likely law has no fit, or the measure diverges in both directions under it.
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return unbounded;
    throw error;
  }
}

/** The measure at the two points of the normal ellipsoid towards which it changes fastest. */
function overEllipsoid(summit: Summit, riskAt: RiskAt, value: number): Bounds | undefined {
  const { point, radius } = summit;
  const axes = [...(summit.axes?.values() ?? [])];
  const slopes = axes.map((axis) => (riskAt(move(point, axis, STEP)) - value) / STEP);
  const standardError = Math.hypot(...slopes);
  if (!(standardError > 0 && standardError < Infinity)) return undefined;
  const steepest = axes.reduce(
    (sum, axis, i) => move(sum, axis, slopes[i] / standardError),
    [0, 0, 0, 0],
  );
  const ends = [-radius, radius].map((size) => riskAt(move(point, steepest, size)));
  // A pole at the least alpha may lie off the steepest path.
  const heaviest = riskAt(move(point, axes[0], -radius));
  const [lower, upper] = [Math.min, Math.max].map((pick) => pick(value, heaviest, ...ends));
  return { lower, upper, method: 'ellipsoid', standardError };
}

/** With alpha pinned: the effects of beta's own bounds, the scale and the location, in quadrature. */
function overSlice({ point, axes, radius, betaRange }: Summit, riskAt: RiskAt): number[] {
  const center = riskAt(point);
  if (radius === 0 || !Number.isFinite(center)) return [center];
  if (!axes) return [-Infinity, Infinity];
  const betaAxis = axes.get('beta') ?? [0, 1, 0, 0];
  const betaEffects = betaRange.map((beta) => {
    if (beta === point[1]) return 0;
    const moved = move(point, betaAxis, (beta - point[1]) / betaAxis[1]);
    return riskAt([moved[0], beta, moved[2], moved[3]]) - center;
  });
  const effects = ['scale', 'location'].map((name) => {
    const axis = axes.get(name) ?? [0, 0, 0, 0];
    return [-radius, radius].map((size) => riskAt(move(point, axis, size)) - center);
  });
  const reach = (sign: number) =>
    Math.hypot(...[betaEffects, ...effects].map(([a, b]) => Math.max(sign * a, sign * b, 0)));
  return [center - reach(-1), center + reach(1)];
}
