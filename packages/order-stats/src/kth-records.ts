import {
  describeValue,
  ParetianError,
  resolveOptions,
  sharedOptions,
  type Input,
  type Records,
  type Sample,
  type TailSelection,
  type TailSide,
} from '@paretian/core';
import { required, wholeSample } from './arguments.js';
import { admit, createKept } from './keep-largest.js';

/** Options of {@link kthRecords}. */
export interface KthRecordsOptions extends TailSelection {
  /** A record is a new k-th largest value; 1 gives the ordinary records. */
  readonly k: number;
}

/** The k-th records of a known sequence. */
export interface KthRecords extends Records {
  /** The record values, ascending, measured outwards from the center. */
  readonly values: Float64Array;
  /** When each was set, counting from 1. The first is k. */
  readonly times: Float64Array;
  /** The length of the sequence. */
  readonly n: number;
}

export const RECORD_K = {
  type: 'integer',
  help: 'A record is a new k-th largest value.',
  min: 1,
} as const;

/**
 * The k-th records of a sequence, in O(n log k). The first is the least of the first k values. Each
 * later value strictly above the k-th largest so far sets a record: the new k-th largest. So the
 * last record is the k-th largest value of all, and ties can repeat a record value.
 *
 * With $X_{(k)}(t)$ the k-th largest of the first $t$ values, the times and values of the records
 * are
 *
 * ```math
 * T_1 = k, \qquad T_{j+1} = \min\{t > T_j : X_t > R_j\}, \qquad R_j = X_{(k)}(T_j)
 * ```
 *
 * The records remember their `tail` and `center`, and an estimator must be given the same.
 *
 * @throws `invalid-data` if there are fewer than k values, or any is not a finite number.
 * @example
 * ```ts
 * import { kthRecords } from '@paretian/order-stats';
 *
 * const { values, times } = kthRecords([3, 1, 4, 1, 5], { k: 2 });
 * values; // Float64Array [1, 3, 4]
 * times; // Float64Array [2, 3, 5]
 * ```
 */
export function kthRecords(
  data: ArrayLike<number> | Sample,
  options: KthRecordsOptions,
): KthRecords {
  const declarations = { k: RECORD_K, tail: sharedOptions.tail, center: sharedOptions.center };
  const { tail, center, ...given } = resolveOptions('kthRecords', declarations, options);
  const k = required('kthRecords', 'k', RECORD_K, given.k);
  const { values: sequence, n } = wholeSample('kthRecords', data);
  if (k > n) {
    const message = `Records at k = ${k} need at least ${k} values, but there are ${n}.`;
    throw new ParetianError('invalid-data', message);
  }
  const { values, times } = scan(sequence, k, tail, center);
  if (!Number.isFinite(values[0]) || !Number.isFinite(values[values.length - 1])) {
    throw new ParetianError(
      'invalid-data',
      `The distances from the center ${center} overflow. Rescale the data.`,
    );
  }
  return Object.freeze({
    form: 'records',
    k,
    values: Float64Array.from(values),
    times: Float64Array.from(times),
    n,
    tail,
    center,
  });
}

/**
 * The records that an estimator was given, if its options fit them, or those of its sequence.
 *
 * @example
 * ```ts
 * import { defineEstimator } from '@paretian/core';
 * import { recordsOf } from '@paretian/order-stats';
 *
 * const lastRecord = defineEstimator({
 *   name: 'last-record',
 *   kind: 'order-stats',
 *   summary: 'The last upper record.',
 *   needs: 'records',
 *   options: {},
 *   quantities: { record: { help: 'Its value.', unit: 1 } },
 *   estimate(input) {
 *     const { values } = recordsOf(input, { k: 1, tail: 'upper', center: 0 });
 *     return { estimates: { record: values[values.length - 1] } };
 *   },
 * });
 * lastRecord.estimate([1, 3, 2, 5, 4]).estimates.record.value; // 5
 * ```
 */
export function recordsOf(input: Input, options: Required<KthRecordsOptions>): Records {
  if (input.data.form !== 'records') return kthRecords(input.sample, options);
  // Records written by hand do not say how they were taken.
  const records: Records & TailSelection = input.data;
  for (const name of ['tail', 'center'] as const) {
    const taken = records[name];
    if (taken === undefined || taken === options[name]) continue;
    throw new ParetianError(
      'invalid-option',
      `These records were taken with ${name} ${describeValue(taken)}, but the option ${name} is ` +
        `${describeValue(options[name])}. Give ${name} ${describeValue(taken)}, or take the records again.`,
      { subject: { option: name, text: `the option ${name}` } },
    );
  }
  return records;
}

function scan(sequence: Float64Array, k: number, tail: TailSide, center: number) {
  const kept = createKept(k);
  const values: number[] = [];
  const times: number[] = [];
  const sign = tail === 'lower' ? -1 : 1;
  const isAbsolute = tail === 'absolute';
  let bar = -Infinity;
  for (let i = 0; i < sequence.length; i++) {
    const value = isAbsolute ? Math.abs(sequence[i] - center) : sign * (sequence[i] - center);
    if (value <= bar && i >= k) continue;
    bar = admit(kept, value);
    if (i + 1 < k) continue;
    values.push(bar + 0);
    times.push(i + 1);
  }
  return { values, times };
}
