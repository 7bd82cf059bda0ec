import type { Estimate } from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';

/** How an estimator errs at a given gamma and k, even where the tail has exactly the assumed form. */
export interface SamplingErrors {
  bias: number;
  standardError: number;
}

/**
 * Gamma as published, with the normal interval about gamma less its bias at a finite k. The
 * interval is stretched where it would not hold gamma itself.
 */
export function withDebiasedInterval(
  gamma: number,
  errorsAt: (gamma: number) => SamplingErrors,
  confidence: number,
): Estimate {
  const unbiased = gamma - errorsAt(gamma).bias;
  const { standardError } = errorsAt(unbiased);
  const { interval } = normalEstimate(unbiased, standardError, confidence);
  const [lower, upper] = [Math.min(interval.lower, gamma), Math.max(interval.upper, gamma)];
  return { value: gamma, standardError, interval: { ...interval, lower, upper } };
}
