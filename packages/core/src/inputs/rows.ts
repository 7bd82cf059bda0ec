import { ParetianError } from '../errors.js';
import { describeValue, didYouMean } from '../text.js';
import { finiteCopy, isArrayLike } from './finite-copy.js';

/** Dates, or milliseconds since 1970. */
export type Times = ArrayLike<number | Date>;

/** What every checked form of data holds, or a reader adds, so that one can be passed in again. */
const DERIVED_FIELDS = [
  'form',
  'n',
  'names',
  'tail',
  'lines',
  'rowsUsed',
  'rowsSkipped',
  'warnings',
  'holdings',
  'summary',
];

/** A mistyped field would drop the censoring, say, without a word. */
export function checkFields(owner: string, given: unknown, fields: readonly string[]): object {
  if (typeof given !== 'object' || given === null || isArrayLike(given)) {
    const message = `${owner} takes { ${fields.join(', ')} }, not ${describeValue(given)}.`;
    throw new ParetianError('invalid-data', message);
  }
  const known = 'form' in given ? [...fields, ...DERIVED_FIELDS] : fields;
  const unknown = Object.keys(given).find((field) => !known.includes(field));
  if (unknown === undefined) return given;
  throw new ParetianError(
    'invalid-data',
    `${owner} has no field "${unknown}".${didYouMean(unknown, fields)} ` +
      `Its fields are ${fields.join(', ')}.`,
  );
}

/** An array with one entry a row. */
export function aligned(entries: unknown, what: string, rows: number): ArrayLike<unknown> {
  if (isArrayLike(entries) && entries.length === rows) return entries;
  const found = isArrayLike(entries) ? String(entries.length) : describeValue(entries);
  const message = `${what} must be an array of ${rows} entries, one for each row, not ${found}.`;
  throw new ParetianError('invalid-data', message);
}

export function timesOf(times: unknown, rows: number): Float64Array | undefined {
  if (times === undefined) return undefined;
  const entries = aligned(times, '"times"', rows);
  const asNumber = (time: unknown) => (time instanceof Date ? time.getTime() : time);
  const numbers = ArrayBuffer.isView(entries) ? entries : Array.from(entries, asNumber);
  return finiteCopy(numbers, 'The times');
}
