import { describeValue, ParetianError, type Extremes } from '@paretian/core';
import { finiteValues } from '../arguments.js';

/** What {@link createExtremes} takes. Give `largest`, `smallest` or both, each in any order. */
export interface KnownExtremes {
  /** The size of the whole sample. */
  readonly n: number;
  /** Its largest values, with none left out between them. */
  readonly largest?: ArrayLike<number>;
  /** Its smallest values, with their signs. */
  readonly smallest?: ArrayLike<number>;
}

const refuse = (message: string) => new ParetianError('invalid-data', message);

/**
 * "The m largest of n values", as data for any estimator that needs only the tail. The lower tail
 * needs `smallest`, and the absolute tail both ends.
 *
 * @throws `invalid-data` if the values are not finite, or no sample of n values has these ends.
 * @example
 * ```ts
 * import { createExtremes, meanExcess } from '@paretian/order-stats';
 *
 * const claims = createExtremes({ largest: [263, 152, 145, 66, 57, 56], n: 2167 });
 * meanExcess.estimate(claims, { k: 4 }).estimates.meanExcess.value; // 99.5
 * ```
 */
export function createExtremes(known: KnownExtremes): Extremes {
  const unknown = Object.keys(Object(known) as object).find(
    (key) => !['n', 'largest', 'smallest', 'form'].includes(key),
  );
  if (unknown !== undefined) {
    throw refuse(`createExtremes takes { n, largest, smallest }, but was given "${unknown}".`);
  }
  const { n, largest, smallest } = checkedEnds(known);
  if (largest.length + smallest.length === 0) {
    throw refuse('createExtremes needs some values, as "largest" or "smallest".');
  }
  return Object.freeze({
    form: 'extremes',
    n,
    largest: smallest.length === n ? smallest.toReversed() : largest,
    smallest: largest.length === n ? largest.toReversed() : smallest,
  });
}

/** Sorted copies of both ends, which may be empty, once it is clear that they fit one sample. */
export function checkedEnds(known: unknown) {
  const given = Object(known) as Partial<KnownExtremes>;
  const ascending = (what: string, values: unknown = []) =>
    Float64Array.from(finiteValues(what, values)).sort();
  const largest = ascending('The largest values', given.largest).reverse();
  const smallest = ascending('The smallest values', given.smallest);
  const held = Math.max(largest.length, smallest.length);
  const { n } = given;
  if (n === undefined || !Number.isSafeInteger(n) || n < held) {
    throw refuse(
      `n, the size of the whole sample, must be a whole number of at least ${held}, ` +
        `not ${describeValue(n)}.`,
    );
  }
  checkEndsAgree(n, largest, smallest);
  return { n, largest, smallest };
}

function checkEndsAgree(n: number, largest: Float64Array, smallest: Float64Array): void {
  const firstOfLargest = n - largest.length;
  for (let place = firstOfLargest; place < smallest.length; place++) {
    if (smallest[place] === largest[n - 1 - place]) continue;
    throw refuse(
      `Value ${place + 1} of ${n} in ascending order is ${smallest[place]} among the smallest, ` +
        `but ${largest[n - 1 - place]} among the largest. Check n.`,
    );
  }
  const [low, high] = [smallest.at(-1) ?? -Infinity, largest.at(-1) ?? Infinity];
  if (smallest.length > firstOfLargest || low <= high) return;
  throw refuse(
    `The smallest values reach ${low}, above the least of the largest, ${high}. ` +
      'Give both ends with their signs, from the same sample.',
  );
}
