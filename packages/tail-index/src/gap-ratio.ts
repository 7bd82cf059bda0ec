import { ParetianError, type QuantityDeclarations } from '@paretian/core';
import { anyTailQuantities } from './quantities.js';

const SMALLEST_NORMAL = 2 ** -1022;

const shift = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' ? 'none' : 'invariant';

/** The quantities of an estimator built on gaps, which a shift of the data leaves as they are. */
export const gapQuantities = {
  gamma: { ...anyTailQuantities.gamma, shift },
  alpha: { ...anyTailQuantities.alpha, shift },
} as const satisfies QuantityDeclarations;

/** ln((high − middle) / (middle − low)) without overflow; NaN where a gap is empty. */
export function logGapRatio(high: number, middle: number, low: number): number {
  if (!(high > middle && middle > low)) return NaN;
  const ratio = (high - middle) / (middle - low);
  if (ratio >= SMALLEST_NORMAL && ratio < Infinity) return Math.log(ratio);
  return logGap(high, middle) - logGap(middle, low);
}

function logGap(high: number, low: number): number {
  return high - low < Infinity ? Math.log(high - low) : Math.log(high / 2 - low / 2) + Math.LN2;
}

/**
 * The variance of a {@link logGapRatio} of three quantiles that are `step` apart on the exponential
 * scale, when the outer and the inner step have these variances (by the delta method).
 */
export function logGapRatioVariance(gamma: number, step: number, outer: number, inner: number) {
  const slope = (x: number) => (x === 0 ? 1 : x / Math.expm1(x)) / step;
  return outer * slope(-gamma * step) ** 2 + inner * slope(gamma * step) ** 2;
}

/** The error for values that a method needs to differ. */
export function tiedValues(what: string, values: readonly number[]): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `${what} must all differ, but are ${values.join(', ')}. Use unrounded data, or ` +
      'gpd or hill, which use every value of the tail.',
    { advice: [{ option: 'k', text: 'Try another k.' }] },
  );
}
