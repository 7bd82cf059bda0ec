import { ParetianError } from '../errors.js';
import { isObject } from '../objects.js';
import { finiteCopy } from './finite-copy.js';
import { selectLargest } from './select.js';
import { sortAscending } from './sort.js';
import { tailsOf } from './tail.js';
import type { Sample, TailSide } from './types.js';

/**
 * Checks and copies the data once, for many estimates. The sample sorts only as far as it is asked,
 * and keeps the work. A `Sample` is returned as it is.
 *
 * @throws `invalid-data` if the data are empty or hold anything but finite numbers.
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 *
 * const sample = createSample([3, 1, 4, 1, 5]);
 * sample.tail().largest(2); // Float64Array [5, 4]
 * ```
 */
export function createSample(data: ArrayLike<number> | Sample): Sample {
  if (formOf(data) === 'sample') return data as Sample;
  const values = finiteCopy(data, 'The data');
  if (values.length === 0) throw new ParetianError('invalid-data', 'The data are empty.');
  return sampleOver(values, values);
}

/**
 * A sample that reads checked values where they lie, and copies them only if all are asked for.
 * Without a `copy` it must not outlive the call that was given the values.
 */
export function sampleOver(values: ArrayLike<number>, copy?: Float64Array): Sample {
  const n = values.length;
  let ascending: Float64Array | undefined;
  const sorted = () => (ascending ??= sortAscending(copy ?? values));

  const ends = new Map<number, Float64Array>();
  function end(sign: 1 | -1, count: number): Float64Array {
    const known = ends.get(sign);
    if (known && known.length >= count) return known;
    const found = endWithoutKeptSort(sign, count) ?? endOfSorted(sorted(), sign, count);
    ends.set(sign, found);
    return found;
  }

  function endWithoutKeptSort(sign: 1 | -1, count: number): Float64Array | undefined {
    if (ascending) return undefined;
    if (copy || sign === -1 || count < n) return selectLargest(values, sign, count);
    // A whole path on a bare array: fresh memory costs as much as the sort, so it is turned in place.
    return sortAscending(values).reverse();
  }

  function descendingInto(into: Float64Array): boolean {
    // A sample that outlives the call keeps its sort for the next one.
    if (copy || ascending) return false;
    sortAscending(values, into).reverse();
    return true;
  }

  const extent = (side: TailSide, center: number) => ({
    size: n,
    positiveCount: countBeyond(values, side, center),
  });
  const tail = tailsOf({ n, end, extent, descendingInto });
  const sample = { form: 'sample', n, values: copy, sorted, tail } as Sample;
  // A getter only where it is needed: V8 keeps what it holds until a full collection.
  return Object.freeze(
    copy
      ? sample
      : {
          ...sample,
          get values() {
            return (copy ??= finiteCopy(values, 'The data'));
          },
        },
  );
}

/** The tag of a structured input; `undefined` for a plain array. */
export function formOf(data: unknown): unknown {
  return isObject(data) ? data.form : undefined;
}

function endOfSorted(ascending: Float64Array, sign: 1 | -1, count: number): Float64Array {
  if (sign === 1) return ascending.slice(ascending.length - count).reverse();
  const negated = new Float64Array(count);
  for (let i = 0; i < count; i++) negated[i] = -ascending[i];
  return negated;
}

function countBeyond(values: ArrayLike<number>, side: TailSide, center: number): number {
  const n = values.length;
  let count = 0;
  if (side !== 'lower') for (let i = 0; i < n; i++) count += +(values[i] > center);
  if (side !== 'upper') for (let i = 0; i < n; i++) count += +(values[i] < center);
  return count;
}
