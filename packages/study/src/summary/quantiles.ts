import { quantileOfSorted } from '@paretian/core';
import type { StudyMeasure } from '../result.js';

/** The width, in standard errors, of the band of ranks that gives a quantile's slope. */
const BAND = 1.96;
export const TOO_FEW = 'One sample gives no standard error.';

/** √(p(1 − p)/m) times the slope of the quantile function, read from the order statistics. */
function quantileError(sorted: Float64Array, p: number): number {
  const spread = Math.sqrt((p * (1 - p)) / sorted.length);
  const [from, to] = [Math.max(p - BAND * spread, 0), Math.min(p + BAND * spread, 1)];
  return (spread * (quantileOfSorted(sorted, to) - quantileOfSorted(sorted, from))) / (to - from);
}

function measured(value: number, standardError: number, count: number): StudyMeasure {
  if (!Number.isFinite(value)) return { value, note: 'At least half of the values are infinite.' };
  if (count < 2) return { value, note: TOO_FEW };
  if (Number.isFinite(standardError)) return { value, standardError };
  return { value, note: 'Nearly half of the values are infinite, so the error has no bound.' };
}

export const medianOf = (sorted: Float64Array): StudyMeasure =>
  measured(quantileOfSorted(sorted, 0.5), quantileError(sorted, 0.5), sorted.length);

/** |median − truth| + IQR/2, with the error of the delta method. */
export function etaOf(sorted: Float64Array, truth: number): StudyMeasure {
  const [first, median, third] = [0.25, 0.5, 0.75].map((p) => quantileOfSorted(sorted, p));
  const [a, b, c] = [0.25, 0.5, 0.75].map((p) => quantileError(sorted, p));
  const sign = median < truth ? -1 : 1;
  // A quartile has the correlation 1/√3 with the median, and 1/3 with the other quartile.
  const variance = b * b + (a * a + c * c) / 4 - (a * c) / 6 + (sign * b * (c - a)) / Math.sqrt(3);
  const value = Math.abs(median - truth) + (third - first) / 2;
  return measured(value, Math.sqrt(variance), sorted.length);
}
