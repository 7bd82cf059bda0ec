import type { Estimate } from '@paretian/core';
import type { FittedLaw } from '@paretian/fitting';
import { cholesky, dot, normalCriticalValue, solvePositiveDefinite } from '@paretian/numerics';
import { levelOf, type Gev } from './l-moments.js';

type Point = readonly number[];
type Surface = (point: Point) => number;

const AXES = [0, 1, 2];
/** In standard errors. */
const [DIFFERENCE, LONGEST_STEP, SETTLED] = [1e-4, 0.7, 1e-5];
const MOST_STEPS = 25;
/** Below this shape the likelihood is not smooth at the largest value. */
const LEAST_SHAPE = -0.5;

/**
 * The profile interval of a level, for a free GEV fit to plain values with an interior maximum. An
 * end is where the contours of the level and of the likelihood touch, which Newton's method finds
 * several times sooner than a walk along the profile. Where it fails, this returns nothing.
 */
export function quickProfile(
  fit: FittedLaw,
  values: Readonly<Float64Array>,
  probability: number,
  confidence: number,
): Estimate | undefined {
  const covariance = fit.covariance();
  const root =
    (covariance?.parameters.length === 3 ? cholesky(covariance.matrix) : undefined) ?? [];
  if (root.length === 0) return undefined;
  const best = fit.law.parameters as Gev;
  function lawAt(point: Point): Gev {
    const [shape, scale, location] = root.map((row) => dot(row, point));
    return {
      shape: best.shape + shape,
      scale: best.scale * Math.exp(scale / best.scale),
      location: best.location + location,
    };
  }
  const origin = [0, 0, 0];
  const value = levelOf(best, probability);
  const standard = { ...best, location: 0 };
  // Without the location, a large one costs the differences no digits.
  const rise = (point: Point) => {
    const law = lawAt(point);
    const location = dot(root[2], point);
    return levelOf({ ...law, location }, probability) - levelOf(standard, probability);
  };
  const { gradient } = slopesOf(rise, origin);
  const standardError = Math.hypot(...gradient);
  const radius = normalCriticalValue(confidence);
  const cutoff = logLikelihoodOf(values, best) - radius ** 2 / 2;
  const slack = (point: Point) => logLikelihoodOf(values, lawAt(point)) - cutoff;
  const [lower, upper] = [-1, 1].map((side) => {
    const start = gradient.map((slope) => (side * radius * slope) / standardError);
    const end = furthest((point) => Math.asinh((side * rise(point)) / standardError), slack, start);
    return end ? value + rise(end) : NaN;
  });
  if (!(lower < value && value < upper)) return undefined;
  return { value, standardError, interval: { lower, upper, confidence, method: 'profile' } };
}

function logLikelihoodOf(values: Readonly<Float64Array>, { shape, scale, location }: Gev): number {
  let sum = shape > LEAST_SHAPE ? -values.length * Math.log(scale) : NaN;
  for (const value of values) {
    const z = (value - location) / scale;
    const gumbel = shape === 0 ? z : Math.log1p(shape * z) / shape;
    sum -= (1 + shape) * gumbel + Math.exp(-gumbel);
  }
  return sum;
}

/** The point with no slack at which the goal is greatest, by Newton's method on the Lagrangian. */
function furthest(goal: Surface, slack: Surface, start: Point): Point | undefined {
  let [point, step]: Point[] = [[0, 0, 0], start];
  for (let count = 0; count < MOST_STEPS; count++) {
    const moved = (share: number) => point.map((x, i) => x + share * step[i]);
    const share = [1, 0.5, 0.25, 0.1].find((each) => slack(moved(each)) > -1);
    if (share === undefined) return undefined;
    point = moved(share);
    if (Math.hypot(...step) < SETTLED) return point;
    const [aim, edge] = [slopesOf(goal, point), slopesOf(slack, point)];
    const [a, g] = [aim.gradient, edge.gradient];
    const multiplier = -dot(g, a) / dot(a, a);
    // The last term leaves the step as it is, and makes the matrix definite near a true end.
    const matrix = AXES.map((i) =>
      AXES.map((j) => -edge.hessian[i][j] - multiplier * aim.hessian[i][j] + 4 * g[i] * g[j]),
    );
    const [alongEdge, alongAim] = [g, a].map((side) => solvePositiveDefinite(matrix, side));
    if (!alongEdge || !alongAim || !(multiplier > 0)) return undefined;
    const weight = 1 - 4 * edge.value;
    const pull = -(edge.value + weight * dot(g, alongEdge)) / dot(g, alongAim);
    const full = AXES.map((i) => weight * alongEdge[i] + pull * alongAim[i]);
    step = full.map((x) => x * Math.min(1, LONGEST_STEP / Math.hypot(...full)));
  }
  return undefined;
}

/** The value, gradient and Hessian from ten evaluations. */
function slopesOf(surface: Surface, point: Point) {
  const at = (by: number, ...axes: number[]) =>
    surface(point.map((x, i) => (axes.includes(i) ? x + by * DIFFERENCE : x)));
  const value = surface(point);
  const [up, down] = [1, -1].map((by) => AXES.map((i) => at(by, i)));
  const mixed = [at(1, 0, 1), at(1, 0, 2), at(1, 1, 2)];
  const bend = (i: number, j: number) =>
    i === j ? up[i] + down[i] - 2 * value : mixed[i + j - 1] - up[i] - up[j] + value;
  return {
    value,
    gradient: AXES.map((i) => (up[i] - down[i]) / (2 * DIFFERENCE)),
    hessian: AXES.map((i) => AXES.map((j) => bend(i, j) / DIFFERENCE ** 2)),
  };
}
