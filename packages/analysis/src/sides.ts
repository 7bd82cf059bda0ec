import type { Sample } from '@paretian/core';
import { sampleQuantile } from '@paretian/order-stats';

/** Which tails the data have, and what they are measured from. */
export interface Sides {
  readonly tails: readonly ('upper' | 'lower')[];
  readonly center: number;
}

/**
 * Data that keep to one side of the center, 0 unless it is given, are one-sided, as claims are.
 * Others have two tails, measured from the median unless a center is given.
 */
export function sidesOf(sample: Sample, givenCenter: number | undefined): Sides {
  const center = givenCenter ?? 0;
  const sorted = sample.sorted();
  if (sorted[0] >= center) return { tails: ['upper'], center };
  if (sorted[sample.n - 1] <= center) return { tails: ['lower'], center };
  return {
    tails: ['upper', 'lower'],
    center: givenCenter ?? sampleQuantile.estimate(sample).estimates.quantile.value,
  };
}
