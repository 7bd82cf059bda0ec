import type { Estimate } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';

/** For a positive value whose error grows with it: the interval is set on its logarithm. */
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
