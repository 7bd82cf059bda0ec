import { medianOfSorted, type Sample } from '@paretian/core';

/** Which tails the data have, and what they are measured from. */
export interface Sides {
  readonly tails: readonly ('upper' | 'lower')[];
  readonly center: number;
}

/** An exponential law has 0.17, a half-normal 0.35 and a symmetric law 1. */
const MOST_INNER_REACH = 0.5;

/**
 * Data that keep to one side of the center, 0 unless it is given, are one-sided, as claims are.
 * Others have two tails, measured from the median unless a center is given. So do data that lie far
 * from 0 and spread both ways, such as temperatures in kelvin.
 */
export function sidesOf(sample: Sample, givenCenter: number | undefined): Sides {
  const center = givenCenter ?? 0;
  const sorted = sample.sorted();
  const last = sample.n - 1;
  const median = medianOfSorted(sorted);
  const depth = Math.floor(sample.n / 100);
  const [below, above] = [median - sorted[depth], sorted[last - depth] - median];
  const isLopsided = (inner: number, outer: number) =>
    givenCenter !== undefined || inner <= MOST_INNER_REACH * outer;

  if (sorted[0] >= center && isLopsided(below, above)) return { tails: ['upper'], center };
  if (sorted[last] <= center && isLopsided(above, below)) return { tails: ['lower'], center };
  // Judged as if it were given, so that the recorded center repeats the run.
  if (givenCenter === undefined) return sidesOf(sample, median);
  return { tails: ['upper', 'lower'], center };
}
