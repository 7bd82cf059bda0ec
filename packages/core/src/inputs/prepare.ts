import { ParetianError } from '../errors.js';
import type { Estimator } from '../estimator/types.js';
import { describeValue } from '../text.js';
import { finiteCopy } from './finite-copy.js';
import { createSample, formOf } from './sample.js';
import { orientedValues, tailsOf, type TailSource } from './tail.js';
import type {
  Columns,
  AnyData,
  Extremes,
  Observations,
  Records,
  Sample,
  Tail,
  TailSelection,
} from './types.js';

/** A fixed, checked copy of a summary, which may itself go on growing. */
class CheckedExtremes implements Extremes {
  readonly form = 'extremes';
  readonly n: number;
  readonly largest: Float64Array;
  readonly smallest: Float64Array;
  readonly tail: (selection?: TailSelection) => Tail;

  constructor(extremes: Extremes) {
    const largest = (this.largest = orderedCopy(extremes.largest, 'The largest values', -1));
    const smallest = (this.smallest = orderedCopy(extremes.smallest, 'The smallest values', 1));
    const n = (this.n = wholeNumber(extremes.n, 'n', Math.max(largest.length, smallest.length)));
    if (n === 0) throw new ParetianError('invalid-data', 'The summary is empty.');
    const negated = smallest.map((value) => -value);
    const source: TailSource = {
      n,
      end: (sign) => (sign === 1 ? largest : negated),
      extent(side, center) {
        const values = orientedValues(source, side, center, n);
        return { size: values.length, positiveCount: values.findLastIndex((x) => x > 0) + 1 };
      },
    };
    this.tail = tailsOf(source);
  }
}

export type PreparedData = Sample | CheckedExtremes | Records;

/** The key of the method by which observations and columns let themselves in to an estimator. */
export const ADMIT = Symbol.for('paretian.admit');

type Acceptor = Pick<Estimator, 'name' | 'accepts'>;
type Options = Readonly<Record<string, unknown>>;

export interface Admitted {
  [ADMIT](estimator: Acceptor, options: Options): Sample | Observations | Columns;
}

/** Checks any input once; nested estimators then share the result and its sort. */
export function prepare(
  data: AnyData,
  estimator: Acceptor,
  options: Options,
): PreparedData | Observations | Columns {
  if (data instanceof CheckedExtremes) return data;
  const form = formOf(data);
  if (form === 'extremes') return new CheckedExtremes(data as Extremes);
  if (form === 'records') return checkedRecords(data as Records);
  if (form !== 'observations' && form !== 'columns') return createSample(data as Sample);
  if (ADMIT in data) return (data as Admitted)[ADMIT](estimator, options);
  throw new ParetianError(
    'invalid-data',
    'Make such data with createObservations or createColumns.',
  );
}

function checkedRecords(records: Records): Records {
  const values = orderedCopy(records.values, 'The record values', 1);
  if (values.length === 0) throw new ParetianError('invalid-data', 'There are no record values.');
  const k = wholeNumber(records.k, 'The k of the records', 1);
  if (records.n !== undefined) wholeNumber(records.n, 'n', k + values.length - 1);
  return { ...records, values };
}

function orderedCopy(values: unknown, what: string, direction: 1 | -1): Float64Array {
  const copy = finiteCopy(values, what);
  for (let i = 1; i < copy.length; i++) {
    if (direction * copy[i] >= direction * copy[i - 1]) continue;
    throw new ParetianError(
      'invalid-data',
      `${what} must be in ${direction === 1 ? 'ascending' : 'descending'} order, but ` +
        `${copy[i]} at index ${i} follows ${copy[i - 1]}.`,
    );
  }
  return copy;
}

function wholeNumber(value: number, what: string, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new ParetianError(
    'invalid-data',
    `${what} must be a whole number of at least ${least}, not ${describeValue(value)}.`,
  );
}
