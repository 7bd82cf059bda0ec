import { normalQuantile } from '@paretian/numerics';
import { type EndWeight, type Weight } from '../weights/weight.js';
import { shareOf, type Figure } from '../fitted-loss.js';
import { integrateEnd, standardErrorOf, type EndIntegral } from './end-integral.js';
import type { End } from './ends.js';
import { combinedLimits, limitsAbove, obstacleAt } from './limits.js';
import { countAbove, fewExceedances, tailCount } from './points.js';
import type { SplicedTail } from './spliced-tail.js';
import { outermost } from '../observed/runs.js';

/** How integrals are taken. */
export interface IntegralOptions {
  readonly confidence: number;
  readonly isLeadingOrder: boolean;
  readonly wantsOnlyValue?: boolean;
}

/** A weighted integral of the losses, measured from the center. */
export function weightedOf(
  upper: End,
  lowerEnd: () => End,
  weight: Weight,
  options: IntegralOptions,
): Figure {
  const { n } = upper.tail;
  const count =
    'reach' in weight ? Math.min(n - 1, Math.floor(tailCount(n, weight.reach))) : Math.floor(n / 2);
  // Both ends are integrated outwards from one value between them.
  const depth = Math.max(upper.k, count);
  const high = weightedEnd(upper, depth, weight.upper, options);
  const low =
    'lower' in weight ? weightedEnd(lowerEnd(), n - 1 - depth, weight.lower, options) : undefined;
  const value = weight.total * upper.tail.threshold(depth) + high.value - (low?.value ?? 0);
  const extrapolatedShare = shareOf(value, high.beyond, -(low?.beyond ?? 0));
  const few = low ? [] : fewExceedances(upper, count);
  if (options.wantsOnlyValue) return { value, extrapolatedShare, warnings: few };
  const obstacle = high.obstacle ?? low?.obstacle;
  if (obstacle) return { value, extrapolatedShare, warnings: [...few, obstacle] };
  const errors = errorsOf(n, options.confidence, high, low);
  // A weight with a total of 0 measures a spread, which cannot be negative.
  const floor = weight.total === 0 ? 0 : leastWeighed(upper, depth, low && lowerEnd());
  const isOnLogScale = weight.total === 1 && upper.fit && floor > -Infinity && value > floor;
  const limits = isOnLogScale ? logLimitsOf(floor, value, errors) : limitsOf(value, errors);
  const lower = Math.max(Math.min(floor, value), limits.lower);
  return { value, extrapolatedShare, limits: { ...limits, lower }, warnings: few };
}

/** A bound under the losses that a weighted mean is taken of. */
function leastWeighed({ tail }: End, depth: number, lower: End | undefined): number {
  if (!lower) return tail.threshold(depth);
  return lower.fit ? -Infinity : -lower.tail.threshold(0);
}

function weightedEnd(
  end: End,
  depth: number,
  weight: EndWeight,
  { confidence, isLeadingOrder, wantsOnlyValue }: IntegralOptions,
): EndIntegral & { beyond: number } {
  const { tail, k, fit } = end;
  const threshold = tail.threshold(k);
  const inTail = (isLeadingOrder ? weight.leading : undefined) ?? weight;
  const tailPart = (curve: SplicedTail) => {
    const { p, start } = curve;
    const step = (start - threshold) * inTail.at(p) + threshold * (inTail.at(p) - weight.at(p));
    return step + curve.integral(inTail);
  };
  const integral = integrateEnd(end, outermost(end, depth), weight, tailPart, wantsOnlyValue);
  const beyond = fit ? fit.curve.integralAbove(inTail, tail.threshold(0)) : 0;
  if (wantsOnlyValue) return { beyond, ...integral };
  const obstacle = integral.obstacle ?? obstacleAt(end, depth, weight.order, confidence);
  return { beyond, ...integral, obstacle };
}

/** The mean part of a loss between two amounts, which are measured from the center. */
export function layerFigure(
  end: End,
  weight: EndWeight,
  from: number,
  to: number,
  confidence: number,
): Figure {
  const { tail, k, fit } = end;
  const count = countAbove(tail, from);
  const depth = Math.max(k, Math.min(tail.n - 1, count));
  const { values: whole, ranks } = outermost(end, depth);
  const values = whole.map((x) => Math.min(to, Math.max(from, x)));
  const start = Math.max(from, tail.threshold(k));
  const integral = integrateEnd(end, { values, ranks }, weight, (curve) =>
    curve.layer(weight, start, to),
  );
  const value = values[values.length - 1] - from + integral.value;
  const beyond = fit ? fit.curve.layer(weight, Math.max(from, tail.threshold(0)), to) : 0;
  const figure = { value, extrapolatedShare: shareOf(value, beyond) };
  const few = fewExceedances(end, count);
  const obstacle =
    integral.obstacle ??
    obstacleAt(end, count, to === Infinity ? weight.order : Infinity, confidence);
  if (obstacle) return { ...figure, warnings: [...few, obstacle] };
  const limits = limitsOf(value, errorsOf(tail.n, confidence, integral));
  const upper = Math.max(value, Math.min(to - from, limits.upper));
  return {
    ...figure,
    limits: { ...limits, lower: Math.max(0, limits.lower), upper },
    warnings: few,
  };
}

/** The normal margin of the threshold and the middle, and the changes under each tail parameter. */
interface Errors {
  readonly margin: number;
  readonly tails: readonly number[][];
}

function errorsOf(n: number, confidence: number, high: EndIntegral, low?: EndIntegral): Errors {
  const margin = normalQuantile((1 + confidence) / 2) * standardErrorOf(n, high, low);
  const tails = [
    ...high.changes,
    ...(low?.changes ?? []).map((ends) => ends.map((change) => -change)),
  ];
  return { margin, tails };
}

function limitsOf(value: number, { margin, tails }: Errors) {
  return combinedLimits(
    value,
    [[-margin, margin], ...tails],
    tails.length > 0 ? 'mover' : 'normal',
  );
}

function logLimitsOf(floor: number, value: number, { margin, tails }: Errors) {
  const height = value - floor;
  const middle = [-margin, margin].map((step) => height * Math.expm1(step / height));
  return limitsAbove(floor, value, [middle, ...tails], 'mover');
}
