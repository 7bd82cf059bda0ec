import { measuredShare, momentsOf } from '../statistics.js';
import type { Measured } from '../types.js';

type Values = readonly (number | undefined)[];

/** The values of the samples that have an answer. */
export const answered = (values: Values) => values.filter((value) => value !== undefined);

export function missingShare(values: Values): Measured {
  return measuredShare(1 - answered(values).length / values.length, values.length);
}

export function meanOf(values: readonly number[]): Measured | undefined {
  if (values.length < 2) return undefined;
  const { mean, variance } = momentsOf(values);
  return { value: mean, standardError: Math.sqrt(variance / values.length) };
}

/**
 * The median of values that may be infinite. Its error is a quarter of the span of two standard
 * errors each way in the rank, and there is no median where that span has no end.
 */
export function medianOf(values: readonly number[]): Measured | undefined {
  if (values.length < 2) return undefined;
  const sorted = Float64Array.from(values).sort();
  const middle = (sorted.length - 1) / 2;
  const low = Math.max(0, Math.round(middle - Math.sqrt(sorted.length)));
  const high = sorted.length - 1 - low;
  const slope = (sorted[high] - sorted[low]) / (high - low);
  const value = (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
  const standardError = (slope * Math.sqrt(sorted.length)) / 2;
  return Number.isFinite(standardError) ? { value, standardError } : undefined;
}
