import { likelihoodOf, SEARCH } from './climb.js';
import {
  ALPHA,
  BETA,
  gapFactor,
  LOCATION,
  LOG_SCALE,
  withPeakAt,
  withPinned,
  type Model,
  type Point,
} from './model.js';

/** Up to this size the maxima are many, and each climb is cheap. */
const TINY_SAMPLE = 30;

const clamp = (value: number, least: number, most: number) =>
  Math.min(Math.max(value, least), most);

/** The values with a share `p` of the data below, and above. */
function quantilePair(sorted: Float64Array, p: number): [number, number] {
  const index = Math.floor(p * sorted.length);
  return [sorted[index], sorted[sorted.length - 1 - index]];
}

/** The half-sample mode: the middle of the shortest half of the shortest half, and so on. */
function modeOf(sorted: Float64Array): number {
  let start = 0;
  for (let size = sorted.length; size > 2;) {
    const half = Math.ceil(size / 2);
    const end = start + size - half;
    for (let i = start + 1; i <= end; i++) {
      if (sorted[i + half - 1] - sorted[i] < sorted[start + half - 1] - sorted[start]) start = i;
    }
    size = half;
  }
  return (sorted[start] + sorted[start + 1]) / 2;
}

/** Alpha and beta from the ratios of quantiles that McCulloch uses, by rules of thumb. */
export function guessShape({ sorted, alphaFloor }: Model): [alpha: number, beta: number] {
  const [low, high] = quantilePair(sorted, 0.05);
  const [lowQuartile, highQuartile] = quantilePair(sorted, 0.25);
  const spread = Math.log((high - low) / (highQuartile - lowQuartile)) || 0;
  const inverseAlpha = 0.5 + Math.max(spread - 0.8, 0) / 2.15;
  const alpha = clamp(1 / inverseAlpha, 1.2 * alphaFloor, 1.85);
  const skew = (high + low) / (high - low) || 0;
  return [alpha, clamp(skew / Math.min(1, 0.73 * (2 - alpha)), -0.9, 0.9)];
}

/** A law of about this shape, whose scale and location match the middle of the data. */
export function startWithShape(model: Model, shape: readonly [number, number]): Point {
  const { sorted, pinned } = model;
  const alpha = pinned[ALPHA] ?? Math.max(shape[0], 1.1 * model.alphaFloor);
  const beta = pinned[BETA] ?? shape[1];
  const logScale = pinned[LOG_SCALE] ?? -Math.log1p(0.5 * (2 - alpha) * (beta / alpha) ** 2);
  const point = [alpha, beta, logScale, -0.57 * beta * (2 - alpha) * Math.exp(logScale)];
  const start = alpha < 0.8 ? withPeakAt(point, modeOf(sorted)) : point;
  const hasLightTail = alpha === 2 || Math.abs(beta) > 0.999;
  return hasLightTail ? coverData(model, withPinned(model, start)) : start;
}

/**
 * With the S1 location pinned, beta sets where the law lies, and near α = 1 by a long lever. This
 * start has the beta that puts the law on the data.
 */
function startWithBetaOnData(model: Model, alpha: number, location: number): Point {
  const start = startWithShape(model, [alpha, 0]);
  const lever = Math.exp(start[LOG_SCALE]) * gapFactor(model, start).value;
  return start.with(BETA, clamp(-location / lever || 0, -0.9, 0.9));
}

/** The same by the choice of alpha, which reaches data any number of scales from the location. */
function startWithAlphaOnData(model: Model, beta: number, location: number): Point {
  const start = startWithShape(model, [1, beta]);
  const tangent = -location / (beta * Math.exp(start[LOG_SCALE])) || 0;
  const alpha = 1 - (2 / Math.PI) * Math.atan(1 / tangent);
  return start.with(ALPHA, clamp(alpha, 1.1 * model.alphaFloor, 1.9));
}

/** Starts all over the parameter space, for a likelihood that may have several maxima. */
export function spreadStarts(model: Model): Point[] {
  const { pinned, sorted } = model;
  const isTiny = sorted.length <= TINY_SAMPLE;
  const valuesOf = (coordinate: number, usual: number[], extra: number) =>
    pinned[coordinate] === undefined
      ? [...usual, ...(isTiny ? [extra] : [])]
      : [pinned[coordinate]];
  const alphas = valuesOf(ALPHA, [0.5, 0.9, 1.1, 1.7], 0.3);
  const betas = valuesOf(BETA, [-0.8, 0.8], 0);
  const starts = alphas.flatMap((alpha) =>
    betas.map((beta) => startWithShape(model, [alpha, beta])),
  );

  const location = pinned[LOCATION];
  if (location === undefined || model.parameterization === 'S0') return starts;
  if (pinned[BETA] === undefined) {
    starts.push(...alphas.map((alpha) => startWithBetaOnData(model, alpha, location)));
  }
  if (pinned[ALPHA] === undefined) {
    const skewed = betas.filter((beta) => beta !== 0);
    starts.push(...skewed.map((beta) => startWithAlphaOnData(model, beta, location)));
  }
  return starts;
}

/** Widens the law, or else moves it, for as long as that helps it to reach data in its light tail. */
function coverData(model: Model, start: Point): Point {
  const { sorted, pinned } = model;
  const canWiden = pinned[LOG_SCALE] === undefined;
  if (!canWiden && pinned[LOCATION] !== undefined) return start;
  const likelihood = likelihoodOf(model, SEARCH.span);
  const farthest = Math.max(-sorted[0], sorted[sorted.length - 1]);
  let best = { point: start, value: -Infinity };
  for (let factor = 1; factor < 1e3 * farthest; factor *= 2) {
    model.checkpoint();
    const distance = (factor - 1) * Math.exp(start[LOG_SCALE]);
    const changed = canWiden
      ? start.with(LOG_SCALE, start[LOG_SCALE] + Math.log(factor))
      : start.with(LOCATION, start[LOCATION] - Math.sign(start[BETA]) * distance);
    const point = withPinned(model, changed);
    likelihood.refocus(point);
    const value = likelihood.at(point)?.value ?? -Infinity;
    if (value > best.value) best = { point, value };
    else if (best.value > -Infinity) break;
  }
  return best.point;
}
