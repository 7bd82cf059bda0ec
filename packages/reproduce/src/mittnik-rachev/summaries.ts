import { quantileOfSorted } from '@paretian/core';
import type { StudyRow } from '@paretian/study';
import { shareError, shrunkShareError } from '../statistics.js';
import type { Measured } from '../types.js';

/** Below this many values, the error of a quantile cannot be told from them. */
export const LEAST_COUNT = 10;

/** The share of samples with an answer, in percent. */
export function percentSolved({ answered, estimates }: StudyRow): Measured {
  const total = estimates?.values.length ?? answered;
  if (answered === total) return { value: 100 };
  return {
    value: (100 * answered) / total,
    standardError: 100 * shrunkShareError(answered, total),
  };
}

/** The median of the values that are not NaN. */
export function median(values: Float64Array): Measured | undefined {
  return quantile(values, 0.5);
}

export function interquartileRange(values: Float64Array): Measured | undefined {
  const [lower, upper] = [quantile(values, 0.25), quantile(values, 0.75)];
  if (!lower || !upper) return undefined;
  const [a, b] = [lower.standardError, upper.standardError];
  // The two quartiles of a sample have the correlation 1/3.
  return {
    value: upper.value - lower.value,
    standardError: Math.sqrt(a * a + b * b - (2 / 3) * a * b),
  };
}

/** The error comes from the order statistics two binomial standard errors to each side. */
function quantile(values: Float64Array, p: number): Required<Measured> | undefined {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length < LEAST_COUNT) return undefined;
  const at = (probability: number) => quantileOfSorted(sorted, probability);
  const step = shareError(p, sorted.length);
  const [low, high] = [Math.max(0, p - 2 * step), Math.min(1, p + 2 * step)];
  const standardError = (step * (at(high) - at(low))) / (high - low);
  return Number.isFinite(standardError) ? { value: at(p), standardError } : undefined;
}
