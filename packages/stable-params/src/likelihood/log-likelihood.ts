import { A, AA, AB, B, BB, DERIVATIVE_COUNT, VALUE, X, XA, XB, XX } from './inversion-ray.js';
import { lightTailDensity } from './light-tail.js';
import { densityParameterization, logDensity } from './log-density.js';
import {
  ALPHA,
  BETA,
  chartAt,
  COORDINATES,
  gapFactor,
  LOCATION,
  locationGap,
  LOG_SCALE,
  type Model,
  type Point,
} from './model.js';
import type { ReducedSample } from './reduce-sample.js';

/**
 * The log-likelihood at a point, with derivatives in the chart that `chartAt` names. Those in the
 * location are per unit of the point's scale, so that they cannot underflow.
 */
export interface Evaluation {
  readonly point: Point;
  readonly value: number;
  readonly gradient: readonly number[];
  /** The observed information: minus the Hessian. */
  readonly information: readonly (readonly number[])[];
  /** Σ score², a positive measure of each coordinate's curvature. */
  readonly scoreSquares: readonly number[];
}

/**
 * The log-likelihood, or `undefined` where it is too small to compute: a value lies outside the
 * support or deep in a light tail. Unless the pinned values force that, no maximum is there,
 * since a slightly heavier tail would gain more on that value than it loses on all the others.
 */
export function evaluate(
  model: Model,
  sample: ReducedSample,
  point: Point,
): Evaluation | undefined {
  const { nodes, weights } = sample;
  const [alpha, beta, logScale] = point;
  const inverseScale = Math.exp(-logScale);
  const chart = chartAt(model, point);
  const location = point[LOCATION] - locationGap(model, point, chart);

  // The density is taken at x = (y − location)/scale + beta × shift.
  const gap = gapFactor(model, point);
  const sign = chart === densityParameterization(alpha) ? 0 : chart === 'S0' ? 1 : -1;
  const shift = sign * gap.value;
  const standardized = (i: number) => (nodes[i] - location) * inverseScale + beta * shift;
  const largest = Math.max(-standardized(0), standardized(nodes.length - 1));
  if (!Number.isFinite(largest)) return undefined;

  const density = logDensity(alpha, beta, largest);
  const isLight = model.pinned[ALPHA] === 2 || Math.abs(model.pinned[BETA] ?? 0) > 0.999;
  const exact = isLight && lightTailDensity(alpha, beta, model.pinned[ALPHA] === undefined);
  const g = new Float64Array(DERIVATIVE_COUNT);
  const slopes = new Float64Array(4);
  const sums = new Float64Array(SUM_COUNT);
  let value = 0;
  let bySlope = 0;
  let bySlopeTimesU = 0;

  for (let i = 0; i < nodes.length; i++) {
    const u = (nodes[i] - location) * inverseScale;
    const x = u + beta * shift;
    // Beyond the density's reach it falls as |x|^−(1 + α), and its slopes in x as 1/|x|.
    let lever = Math.min(1, density.reach / Math.abs(x));
    if (!(density.at(x * lever, g) > (exact ? 1e-5 : 1e-10))) {
      if (!exact) return undefined;
      exact(x, g);
      if (g[VALUE] === -Infinity) return undefined;
      lever = 1;
    } else if (lever < 1) {
      g[VALUE] += (1 + alpha) * Math.log(lever);
      g[A] += Math.log(lever);
    }
    slopes[ALPHA] = lever * beta * sign * gap.byAlpha;
    slopes[BETA] = lever * shift;
    slopes[LOG_SCALE] = lever * (beta * sign * gap.byLogScale - u);
    slopes[LOCATION] = -lever;
    value += weights[i] * (g[VALUE] - logScale);
    bySlope += weights[i] * g[X] * lever;
    bySlopeTimesU += weights[i] * g[X] * (lever * u);
    accumulate(sums, weights[i], g, slopes);
  }

  // The terms in the second derivatives of x.
  sums[entry(ALPHA, ALPHA)] += bySlope * beta * sign * gap.byAlphaTwice;
  sums[entry(ALPHA, BETA)] += bySlope * sign * gap.byAlpha;
  sums[entry(BETA, LOG_SCALE)] += bySlope * sign * gap.byLogScale;
  sums[entry(LOG_SCALE, LOG_SCALE)] += bySlopeTimesU;
  sums[entry(LOG_SCALE, LOCATION)] += bySlope;
  if (!Number.isFinite(value) || !sums.every(Number.isFinite)) return undefined;
  return {
    point,
    value,
    gradient: COORDINATES.map((i) => sums[i]),
    information: COORDINATES.map((i) => COORDINATES.map((j) => -sums[entry(i, j)])),
    scoreSquares: COORDINATES.map((i) => sums[SQUARES + i]),
  };
}

/** The running sums: 4 scores, their 4 squares, and the upper triangle of the Hessian. */
const SQUARES = 4;
const SUM_COUNT = 24;
const entry = (i: number, j: number) => 8 + 4 * Math.min(i, j) + Math.max(i, j);

/** The chain rule for g(x, α, β) − ln scale, where `slopes` are the derivatives of x. */
function accumulate(sums: Float64Array, weight: number, g: Float64Array, slopes: Float64Array) {
  for (let i = 0; i < 4; i++) {
    const direct = i === ALPHA ? g[A] : i === BETA ? g[B] : i === LOG_SCALE ? -1 : 0;
    const score = g[X] * slopes[i] + direct;
    sums[i] += weight * score;
    sums[SQUARES + i] += weight * score * score;
    const scoreByX = g[XX] * slopes[i] + (i === ALPHA ? g[XA] : i === BETA ? g[XB] : 0);
    for (let j = i; j < 4; j++) sums[entry(i, j)] += weight * scoreByX * slopes[j];
  }
  sums[entry(ALPHA, ALPHA)] += weight * (g[AA] + g[XA] * slopes[ALPHA]);
  sums[entry(ALPHA, BETA)] += weight * (g[AB] + g[XB] * slopes[ALPHA]);
  sums[entry(BETA, BETA)] += weight * (g[BB] + g[XB] * slopes[BETA]);
}
