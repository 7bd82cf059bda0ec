import { ParetianError } from '../errors.js';
import { describeValue } from '../text.js';

/** A copy of an array that holds only finite numbers; nothing is coerced or dropped. */
export function finiteCopy(values: unknown, what: string): Float64Array {
  if (values instanceof Float64Array) {
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i])) throw notFinite(values[i], i, what);
    }
    return values.slice();
  }
  if (!isArrayLike(values)) {
    throw new ParetianError(
      'invalid-data',
      `${what} must be an array of numbers, not ${describeValue(values)}.`,
    );
  }
  const copy = new Float64Array(values.length);
  for (let i = 0; i < copy.length; i++) {
    const value = values[i];
    if (typeof value !== 'number' || !Number.isFinite(value)) throw notFinite(value, i, what);
    copy[i] = value;
  }
  return copy;
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    'length' in value &&
    Number.isSafeInteger(value.length) &&
    (value.length as number) >= 0
  );
}

function notFinite(value: unknown, index: number, what: string): ParetianError {
  return new ParetianError(
    'invalid-data',
    `${what} must be finite numbers, but index ${index} holds ${describeValue(value)}. ` +
      'Remove or replace such values first.',
  );
}
