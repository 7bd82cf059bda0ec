import { locationGap } from './algebra.js';
import { exactLaw, type LogValues } from './exact/index.js';
import { fromLowerTail, fromUpperTail } from './exact/log-values.js';
import type { Resolved } from './parameters.js';

/** Below this alpha the density is sharp at zeta; above it, zeta runs away from the body. */
const ZETA_ORIGIN_BELOW = 0.9;
const SMALLEST_UNIT_EXPONENT = -1000;

/**
 * A law in the coordinate w = (x − location) / scale − shift, in which it is smooth on the scale
 * |w| + unit everywhere. Searches step, and fits are laid out, on that scale.
 */
export interface Frame {
  readonly law: Resolved;
  readonly shift: number;
  /** A power of two: the width of the finest feature at w = 0. */
  readonly unit: number;
  /** The x at w = 0. */
  readonly origin: number;
  /** The w of the location in S0, which is never far from the bulk of the law. */
  readonly body: number;
  /** The log density of w. */
  logpdf(w: number): number;
  evaluate(w: number): LogValues;
  /** The log density of w at the point `x`, without the rounding that the shift would add. */
  logpdfAt(x: number): number;
  evaluateAt(x: number): LogValues;
}

function unitOf({ alpha, beta }: Resolved): number {
  if (alpha >= ZETA_ORIGIN_BELOW) return 1;
  // At an edge of the support the density has features on every scale.
  if (Math.abs(beta) === 1) return 2 ** SMALLEST_UNIT_EXPONENT;
  // The distance at which the 16th term of the series about zeta overtakes the 15th.
  const exponent = Math.floor(4 + Math.log2(alpha / 16) / alpha);
  return 2 ** Math.max(exponent, SMALLEST_UNIT_EXPONENT);
}

export function createFrame(law: Resolved): Frame {
  const { alpha, beta, scale, location, parameterization } = law;
  const exact = exactLaw(alpha, beta);
  const inS0 = {
    logpdf: (x: number) => exact.logpdf(x),
    evaluate: (x: number) => exact.evaluate(x),
  };
  const fromZeta = {
    logpdf: (z: number) => exact.logpdfFromZeta(z),
    evaluate: (z: number) => exact.evaluateFromZeta(z),
  };

  const gap = locationGap(law);
  const atZeta = alpha < ZETA_ORIGIN_BELOW;
  const body = atZeta ? gap : 0;
  const shift = (parameterization === 'S1' ? gap : 0) - body;
  const framed = atZeta ? fromZeta : inS0;
  const given = parameterization === 'S1' && alpha !== 1 ? fromZeta : inS0;
  const givenShift = alpha === 1 ? shift : 0;
  const evaluateAt = (x: number): LogValues => {
    const z = (x - location) / scale;
    if (Number.isFinite(z) || !Number.isFinite(x)) return given.evaluate(z - givenShift);
    // The standardised point overflows, so its power tail is continued from one that does not.
    const halfDistance = x / 2 - location / 2;
    const held = Math.sign(z) * Math.min(2 * Math.abs(halfDistance / scale), Number.MAX_VALUE);
    const logExcess = Math.log(Math.abs(halfDistance / (held / 2))) - Math.log(scale);
    const { logpdf, logcdf, logsf } = given.evaluate(held - givenShift);
    const logDensity = logpdf - (1 + alpha) * logExcess;
    return z < 0
      ? fromLowerTail(logDensity, logcdf - alpha * logExcess)
      : fromUpperTail(logDensity, logsf - alpha * logExcess);
  };
  return {
    law,
    shift,
    unit: unitOf(law),
    origin: location + scale * shift,
    body,
    logpdf: framed.logpdf,
    evaluate: framed.evaluate,
    logpdfAt: (x) => evaluateAt(x).logpdf,
    evaluateAt,
  };
}

/** ±log(1 + |w| / unit): the coordinate in which a power tail is a straight line. */
export function compress(w: number, unit: number): number {
  return Math.sign(w) * (Math.log(Math.abs(w) + unit) - Math.log(unit));
}

/** The inverse of {@link compress}, held to the finite doubles. */
export function expand(y: number, unit: number): number {
  const distance = Math.exp(Math.abs(y) + Math.log(unit)) - unit;
  return Math.sign(y) * Math.min(distance, Number.MAX_VALUE);
}

/** The density of x from the log density of w, which may underflow where the former does not. */
export function scaledDensity(logDensity: number, scale: number): number {
  if (Math.abs(logDensity) < 700) return Math.exp(logDensity) / scale;
  return Math.exp(logDensity - Math.log(scale));
}
