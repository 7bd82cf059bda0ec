import type { Estimate } from '@paretian/core';
import { findRoot, normalQuantile } from '@paretian/numerics';

/** A parameter with a closed range, and an estimate of it that is normal but for that range. */
export interface Bounded {
  readonly value: number;
  /** The estimate before it was held to the range. */
  readonly free: number;
  readonly range: readonly [least: number, most: number];
  readonly standardError: number;
  /** The standard error if the truth were `at`, where it changes too fast to be taken as fixed. */
  readonly errorAt?: ((at: number) => number) | undefined;
}

/**
 * The interval holds each θ with (θ − free)² − (value − free)² ≤ z² se², the likelihood ratio of a
 * normal estimate. Inside the range that is value ± z se, and on its edge it is never empty.
 */
export function boundedEstimate(bounded: Bounded, confidence: number): Estimate {
  const { value, free, range, standardError, errorAt } = bounded;
  const z = normalQuantile((1 + confidence) / 2);
  const excess = (at: number) =>
    Math.abs(at - free) - Math.hypot(value - free, z * (errorAt?.(at) ?? standardError));
  const endTowards = (limit: number) => {
    // Outwards in growing steps, so that the error is asked for only near the fit.
    let inside = value;
    for (let reach = 1.5 * z * standardError + 1e-6; inside !== limit; reach *= 2) {
      const next = limit < value ? Math.max(value - reach, limit) : Math.min(value + reach, limit);
      if (excess(next) > 0) {
        const [lower, upper] = [Math.min(inside, next), Math.max(inside, next)];
        return findRoot(excess, lower, upper, { absoluteTolerance: 1e-8 });
      }
      inside = next;
    }
    return limit;
  };
  const isOnEdge = range.includes(value);
  const method = errorAt ? 'score' : isOnEdge ? 'bounded-normal' : 'normal';
  const interval = { lower: endTowards(range[0]), upper: endTowards(range[1]), confidence, method };
  return isOnEdge ? { value, interval } : { value, standardError, interval };
}
