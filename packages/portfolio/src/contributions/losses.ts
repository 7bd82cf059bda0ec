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

export function meanOf(values: Float64Array): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

export function sumOf(parts: readonly Float64Array[]): Float64Array {
  const sums = new Float64Array(parts[0].length);
  for (const part of parts) for (let t = 0; t < sums.length; t++) sums[t] += part[t];
  return sums;
}
