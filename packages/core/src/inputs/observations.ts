import { ParetianError } from '../errors.js';
import { describeValue } from '../text.js';
import { finiteCopy } from './finite-copy.js';
import { aligned, checkFields, timesOf, type Times } from './rows.js';
import { observationsOver } from './observed-rows.js';
import { spansOf } from './spans.js';
import type { Observations } from './types.js';

/** What {@link createObservations} takes. Every array has one entry for each of the `values`. */
export interface ObservationFields {
  /** The recorded values. */
  readonly values: ArrayLike<number>;
  /** How many observations each value stands for: whole numbers from 0. */
  readonly counts?: ArrayLike<number>;
  /** Whether the true value is only known to be at least the recorded one: true or 1, else false or 0. */
  readonly censored?: ArrayLike<boolean | number>;
  /** The end of the bin that starts at the value. It equals the value where that is exact. */
  readonly upper?: ArrayLike<number>;
  /** The level below which a value would not have been seen, or `-Infinity`: for all, or for each. */
  readonly truncatedAt?: number | ArrayLike<number>;
  /** When each was observed, as dates or as milliseconds since 1970. */
  readonly times?: Times;
  /** For a summary: the least and the greatest observation of each counted row, and the step of their grid. */
  readonly spans?: {
    /** In ascending order. */
    readonly least: ArrayLike<number>;
    /** None above the next row's least. */
    readonly greatest: ArrayLike<number>;
    /** Left out unless the data are rounded. */
    readonly step?: number;
  };
}

const FIELDS = ['values', 'counts', 'censored', 'upper', 'truncatedAt', 'times', 'spans'];

/**
 * Checks and copies values that are counted, censored, binned, truncated or dated. An estimator
 * takes them only if it `accepts` all that they hold; dates alone stand in no estimator's way.
 *
 * @throws `invalid-data` for an entry that is not allowed, with its index.
 * @example
 * ```ts
 * import { createObservations } from '@paretian/core';
 *
 * const claims = createObservations({
 *   values: [1200, 3400, 5000],
 *   counts: [7, 2, 1],
 *   censored: [false, false, true], // the last was paid at the limit of its policy
 *   truncatedAt: 1000, // the deductible
 * });
 * claims.n; // 10
 * ```
 */
export function createObservations(fields: ObservationFields | Observations): Observations {
  const given = checkFields('createObservations', fields, FIELDS) as ObservationFields;
  const values = finiteCopy(given.values, 'The values');
  const rows = values.length;
  function column(field: string, entries: unknown, expected: string, allows: Allows) {
    if (entries === undefined) return undefined;
    return Float64Array.from(aligned(entries, `"${field}"`, rows), (entry, i) => {
      if (allows(entry, values[i])) return Number(entry);
      throw new ParetianError(
        'invalid-data',
        `"${field}" must hold ${expected}, but index ${i} holds ${describeValue(entry)} ` +
          `beside the value ${values[i]}.`,
        { indices: [i] },
      );
    });
  }
  const { truncatedAt: level } = given;
  const levels = typeof level === 'number' ? new Float64Array(rows).fill(level) : level;
  const counts = column('counts', given.counts, 'whole numbers from 0', isCount);
  const flags = column('censored', given.censored, 'true or false, or 1 or 0', isFlag);
  const upper = column('upper', given.upper, 'numbers not below their values', isNotBelow);
  const truncatedAt = column('truncatedAt', levels, 'numbers not above their values', isNotAbove);
  const both =
    upper && flags ? flags.findIndex((flag, i) => flag === 1 && upper[i] > values[i]) : -1;
  if (both >= 0) {
    const message = `The value at index ${both} is both censored and in a bin. It can be only one.`;
    throw new ParetianError('invalid-data', message, { indices: [both] });
  }
  if (given.spans && (!counts || (flags ?? upper ?? truncatedAt ?? given.times))) {
    throw new ParetianError('invalid-data', '"spans" go with "counts", and with no other field.');
  }
  const checked = observationsOver({
    values,
    counts: given.spans || counts?.some((count) => count !== 1) ? counts : undefined,
    spans: given.spans && counts && spansOf(given.spans, values, counts),
    censored: flags?.includes(1) ? Uint8Array.from(flags) : undefined,
    upper: upper?.some((end, i) => end > values[i]) ? upper : undefined,
    truncatedAt: truncatedAt?.some(Number.isFinite) ? truncatedAt : undefined,
    times: timesOf(given.times, rows),
  });
  if (checked.n === 0) throw new ParetianError('invalid-data', 'There are no observations.');
  if (Number.isSafeInteger(checked.n)) return checked;
  throw new ParetianError('limit-exceeded', 'The counts add up to more than 2^53.');
}

type Allows = (entry: unknown, value: number) => boolean;

const isCount: Allows = (entry) => Number.isSafeInteger(entry) && (entry as number) >= 0;
const isFlag: Allows = (entry) => typeof entry === 'boolean' || entry === 0 || entry === 1;
const isNotBelow: Allows = (entry, value) => typeof entry === 'number' && entry >= value;
const isNotAbove: Allows = (entry, value) => typeof entry === 'number' && entry <= value;
