import type { Estimate } from '@paretian/core';
import { normalCriticalValue, normalQuantile } from '@paretian/numerics';

/**
 * A positive value with an interval that is normal in its logarithm, and so stays positive.
 * `relativeError` is the standard error over the value.
 *
 * @example
 * ```ts
 * import { logNormalEstimate } from '@paretian/order-stats';
 *
 * logNormalEstimate(0.5, 0.1, 0.95).interval?.upper; // 0.6082…
 * ```
 */
export function logNormalEstimate(
  value: number,
  relativeError: number,
  confidence: number,
): Estimate {
  const factor = Math.exp(-normalQuantile((1 - confidence) / 2) * relativeError);
  return {
    value,
    standardError: value * relativeError,
    interval: { lower: value / factor, upper: value * factor, confidence, method: 'log-normal' },
  };
}

/**
 * A value with the interval value ∓ z × standard error, cut off below at `floor`.
 *
 * @example
 * ```ts
 * import { normalEstimate } from '@paretian/order-stats';
 *
 * normalEstimate(0.5, 0.05, 0.95).interval.upper; // 0.5979…
 * ```
 */
export function normalEstimate(
  value: number,
  standardError: number,
  confidence: number,
  floor = -Infinity,
): Required<Estimate> {
  const margin = normalCriticalValue(confidence) * standardError;
  const lower = Math.max(floor, value - margin);
  return {
    value,
    standardError,
    interval: { lower, upper: value + margin, confidence, method: 'normal' },
  };
}
