import { ParetianError, type Warning } from '@paretian/core';

/** The most frequent value of a sample of size `n`. */
export interface Ties {
  /** The value; the least, if several are as frequent. */
  readonly value: number;
  /** How often it occurs. */
  readonly count: number;
  /** The size of the whole sample. */
  readonly n: number;
}

/** The longest run of equal values in sorted data. */
export function largestTie(ascending: Float64Array): Ties {
  const n = ascending.length;
  let count = 1;
  let value = ascending[0];
  for (let i = 1; i < n; i++) {
    if (ascending[i] === ascending[i - count]) {
      value = ascending[i];
      count++;
    }
  }
  return { value, count, n };
}

/**
 * Warns if one value makes up a twentieth of the sample, and is more than a chance pair. Refuses
 * from 45%, the share at which it can fill the whole gap between the median and an outer quantile.
 */
export function screenTies(ascending: Float64Array): Warning[] {
  const { value, count, n } = largestTie(ascending);
  if (count < Math.max(3, n / 20)) return [];
  const fact = `${count} of the ${n} values equal ${value}`;
  if (count < 0.45 * n) {
    const message = `${fact}. A stable law has no ties, and they may bias the fit.`;
    return [{ code: 'ties', message }];
  }
  throw new ParetianError(
    'undefined-estimate',
    `${fact}, and no stable law fits. Leave out the tied values if they mean that nothing ` +
      'happened, or use data that are less rounded.',
  );
}
