import type { Parameterization } from '@paretian/stable-dist';
import { skewTangent, stillPoint } from './skew-term.js';

/** A stable law as the search sees it: alpha, beta, the log of the scale and the S0 location. */
export type Point = readonly number[];

export const ALPHA = 0;
export const BETA = 1;
export const LOG_SCALE = 2;
export const LOCATION = 3;
export const COORDINATES = [ALPHA, BETA, LOG_SCALE, LOCATION] as const;
export const NAMES = ['alpha', 'beta', 'scale', 'location'] as const;

/** The least alpha of any fit. There the law's peak is 100,000 times narrower than its scale. */
export const ALPHA_FLOOR = 0.2;

/** Weighted nodes, in ascending order, that stand for a sample in the sum of a smooth function. */
export interface ReducedSample {
  readonly nodes: number[];
  readonly weights: number[];
}

/** A likelihood to maximise. */
export interface Model {
  /** The data in ascending order, about 0 and with a spread near 1. */
  readonly sorted: Float64Array;
  /** Counted data in the same unit. `sorted` then holds only quantiles of them, for the starts. */
  readonly table?: WeightedValues;
  /** A quadrature rule for a law, to be fitted in place of the data. */
  readonly weighted?: ReducedSample;
  /** The value of each coordinate that is held; a held location is in `parameterization`. */
  readonly pinned: readonly (number | undefined)[];
  readonly parameterization: Parameterization;
  /** The log of what the data were divided by. The S1 location at α = 1 depends on it. */
  readonly logUnit: number;
  readonly alphaFloor: number;
  /** Throws if the caller has given up. */
  readonly checkpoint: () => void;
}

/** The same model with one more coordinate held. */
export function pin(model: Model, coordinate: number, value: number): Model {
  return { ...model, pinned: model.pinned.with(coordinate, value) };
}

/**
 * The form of the location in which derivatives are taken and steps made. For a small alpha the
 * sharp peak sits at the S1 location, and in S0 it would swing with alpha, beta and the scale.
 */
export function chartAt(model: Model, point: Point): Parameterization {
  if (model.pinned[LOCATION] !== undefined) return model.parameterization;
  return point[ALPHA] <= 0.75 ? 'S1' : 'S0';
}

/** The S0 location less the S1 location is beta × scale × `value`. */
export function gapFactor(model: Model, [alpha, , logScale]: Point) {
  if (alpha === 1) {
    const byLogScale = 2 / Math.PI;
    const value = byLogScale * (logScale + model.logUnit);
    return { value, byAlpha: 0, byAlphaTwice: 0, byLogScale };
  }
  const [value, byAlpha, byAlphaTwice] = skewTangent(alpha);
  return { value, byAlpha, byAlphaTwice, byLogScale: 0 };
}

/** The S0 location less that of `chart`. */
export function locationGap(model: Model, point: Point, chart: Parameterization): number {
  if (chart === 'S0') return 0;
  return point[BETA] * Math.exp(point[LOG_SCALE]) * gapFactor(model, point).value;
}

/** The point with the model's held values put in. */
export function withPinned(model: Model, point: Point): Point {
  const held = point.map((value, i) => model.pinned[i] ?? value);
  if (model.pinned[LOCATION] !== undefined) {
    held[LOCATION] += locationGap(model, held, model.parameterization);
  }
  return held;
}

/** Roughly where the density has its peak, and the finest scale on which it varies there. */
export interface Peak {
  readonly center: number;
  readonly width: number;
}

export function peakOf([alpha, beta, logScale, location]: Point): Peak {
  // The frequency that adds most to the curvature of the peak.
  const logRadius = Math.log(2 / alpha) / alpha;
  // Below α = 1 a skewed law falls off a cliff on its short side.
  const steepness = 1 + 2 * beta * beta * Math.max(0, Math.min(1, 3 - 2 * alpha));
  return {
    center: location + Math.exp(logScale) * stillPoint(alpha, beta, logRadius),
    width: (2 * Math.exp(logScale - logRadius)) / steepness,
  };
}

/** The same law, moved so that its peak lies at `center`. */
export function withPeakAt(point: Point, center: number): Point {
  return point.with(LOCATION, point[LOCATION] + center - peakOf(point).center);
}

/** Ascending values, and how many observations each stands for, which need not be a whole number. */
export interface WeightedValues {
  readonly values: Readonly<Float64Array>;
  readonly counts: Readonly<Float64Array>;
}
