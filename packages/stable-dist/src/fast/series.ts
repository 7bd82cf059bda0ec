import { chebyshevCoefficients, chebyshevNodes, evaluateChebyshev } from '@paretian/numerics';

/** Enough for a logarithm over an octave, with a few terms to spare that show the convergence. */
export const NODE_COUNT = 24;
const SPARE_TERMS = 2;
/** A tenth of the tolerance of the law, absolute because the function fitted is a logarithm. */
const TOLERANCE = 1e-13;

/** A function on [lower, upper] as offset + Σ coefficients[j] Tⱼ(t). */
export interface Series {
  readonly middle: number;
  readonly halfWidth: number;
  /** Kept apart, so that a large logarithm does not round the coefficients. */
  readonly offset: number;
  readonly coefficients: Float64Array;
}

/** An interval, and the function's exact values at its ends. */
export interface Span {
  readonly lower: number;
  readonly upper: number;
  readonly atLower: number;
  readonly atUpper: number;
}

export function evaluateSeries(series: Series, w: number): number {
  const t = (w - series.middle) / series.halfWidth;
  return series.offset + evaluateChebyshev(series.coefficients, t);
}

/** The error allowed where the interval is best conditioned, which then holds for all of it. */
function allowedError(points: Float64Array, values: Float64Array): number {
  let allowed = Infinity;
  for (let i = 1; i < points.length; i++) {
    const condition = Math.abs(
      (values[i] - values[i - 1]) * (points[i] / (points[i] - points[i - 1])),
    );
    const rounding = 3 * Number.EPSILON * Math.abs(values[i]);
    allowed = Math.min(allowed, TOLERANCE * Math.max(1, condition / 4) + rounding);
  }
  return allowed;
}

/**
 * Interpolates f, or gives `undefined` unless the last terms have died away and the series meets
 * f at both ends, which are not nodes and are where an interpolant errs most.
 */
export function fitSeries(f: (w: number) => number, span: Span): Series | undefined {
  const { lower, upper, atLower, atUpper } = span;
  const halfWidth = (upper - lower) / 2;
  const middle = lower + halfWidth;
  if (!Number.isFinite(atLower) || !Number.isFinite(atUpper)) {
    // The logarithms are monotone or unimodal, and no interval that holds the mode is all infinite.
    if (atLower !== atUpper) return undefined;
    return { middle, halfWidth, offset: atLower, coefficients: new Float64Array(1) };
  }

  const points = chebyshevNodes(NODE_COUNT).map((t) => middle + halfWidth * t);
  const values = points.map((w) => f(w));
  const offset = values[NODE_COUNT / 2];
  const coefficients = chebyshevCoefficients(values.map((value) => value - offset));
  const series = { middle, halfWidth, offset, coefficients };
  const allowed = allowedError(points, values);
  const errors = [
    ...coefficients.subarray(-SPARE_TERMS),
    evaluateSeries(series, lower) - atLower,
    evaluateSeries(series, upper) - atUpper,
  ];
  return errors.every((error) => Math.abs(error) <= allowed) ? series : undefined;
}

/** The w at which an increasing series reaches `target`, or the nearer end of its interval. */
export function invertSeries(series: Series, target: number): number {
  const { coefficients, middle, halfWidth } = series;
  const goal = target - series.offset;
  let lower = -1;
  let upper = 1;
  let t = Math.max(-1, Math.min((goal - coefficients[0]) / coefficients[1] || 0, 1));
  while (upper - lower > Number.EPSILON) {
    // Clenshaw's recurrence and its derivative, in one pass.
    let value = 0;
    let lastValue = 0;
    let slope = 0;
    let lastSlope = 0;
    for (let j = coefficients.length - 1; j > 0; j--) {
      const nextSlope = 2 * t * slope + (2 * value - lastSlope);
      const nextValue = 2 * t * value + (coefficients[j] - lastValue);
      lastSlope = slope;
      slope = nextSlope;
      lastValue = value;
      value = nextValue;
    }
    const miss = goal - (t * value + (coefficients[0] - lastValue));
    const step = miss / (t * slope + (value - lastSlope));
    if (Math.abs(step) < 1e-9) return middle + halfWidth * Math.max(-1, Math.min(t + step, 1));
    if (miss > 0) lower = t;
    else upper = t;
    t = t + step > lower && t + step < upper ? t + step : (lower + upper) / 2;
  }
  return middle + halfWidth * t;
}
