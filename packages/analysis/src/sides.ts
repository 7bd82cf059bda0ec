import { medianOfSorted, type Observations, type Sample } from '@paretian/core';
import { rankReader } from './observed/rows.js';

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
export function sidesOf(sample: Sample | Observations, givenCenter: number | undefined): Sides {
  const center = givenCenter ?? 0;
  // Only the upper tail can be censored or truncated.
  if ('censored' in sample || 'truncatedAt' in sample) return { tails: ['upper'], center };
  const at = rankReader(sample);
  const last = sample.n - 1;
  const median = medianOfSorted(Float64Array.of(at(Math.floor(last / 2)), at(Math.ceil(last / 2))));
  const depth = Math.floor(sample.n / 100);
  const [below, above] = [median - at(depth), at(last - depth) - median];
  const isLopsided = (inner: number, outer: number) =>
    givenCenter !== undefined || inner <= MOST_INNER_REACH * outer;

  if (at(0) >= center && isLopsided(below, above)) return { tails: ['upper'], center };
  if (at(last) <= center && isLopsided(above, below)) return { tails: ['lower'], center };
  // Judged as if it were given, so that the recorded center repeats the run.
  if (givenCenter === undefined) return sidesOf(sample, median);
  return { tails: ['upper', 'lower'], center };
}
