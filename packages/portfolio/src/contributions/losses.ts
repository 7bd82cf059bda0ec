import { ParetianError } from '@paretian/core';
import type { Portfolio } from '../returns/types.js';

/** The loss of each step, and each holding's part of it. */
export interface Losses {
  readonly parts: readonly Float64Array[];
  readonly whole: Float64Array;
}

export function lossesOf(
  { holdings, summary, values }: Portfolio,
  tail: 'lower' | 'upper',
): Losses {
  const sign = tail === 'lower' ? -1 : 1;
  const parts = summary.holdings.map(({ name, weight }) =>
    holdings.columns[name].map((value) => sign * weight * value),
  );
  // A log return is shared out as the simple return is. Otherwise the factor is exactly 1.
  const factors = sumOf(parts).map((simple, t) => (simple === 0 ? 1 : (sign * values[t]) / simple));
  for (const part of parts) for (let t = 0; t < part.length; t++) part[t] *= factors[t];
  return { parts, whole: sumOf(parts) };
}

/** Moves every step to one level of volatility, in place. The mean of each holding stays. */
export function standardized({ parts }: Losses, volatility: ArrayLike<number>): Losses {
  const sizes = Float64Array.from(volatility);
  if (sizes.length !== parts[0].length || !sizes.every((size) => size > 0 && size < Infinity)) {
    const message = `The volatility must be ${parts[0].length} positive numbers, one for each step.`;
    throw new ParetianError('invalid-option', message);
  }
  const level = meanOf(sizes);
  for (const part of parts) {
    const mean = meanOf(part);
    for (let t = 0; t < part.length; t++) part[t] = ((part[t] - mean) * level) / sizes[t];
    const shift = mean - meanOf(part);
    for (let t = 0; t < part.length; t++) part[t] += shift;
  }
  return { parts, whole: sumOf(parts) };
}

export function meanOf(values: Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

function sumOf(parts: readonly Float64Array[]): Float64Array {
  const sums = new Float64Array(parts[0].length);
  for (const part of parts) for (let t = 0; t < sums.length; t++) sums[t] += part[t];
  return sums;
}
