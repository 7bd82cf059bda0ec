import { ParetianError } from '../errors.js';
import { isObject } from '../objects.js';
import { describeValue } from '../text.js';

/** A copy of an array that holds only finite numbers; nothing is coerced or dropped. */
export function finiteCopy(values: unknown, what: string): Float64Array {
  if (!isArrayLike(values)) {
    throw new ParetianError(
      'invalid-data',
      `${what} must be an array of numbers, not ${describeValue(values)}.`,
    );
  }
  const isTyped = values instanceof Float64Array;
  const copy = isTyped ? values.slice() : new Float64Array(values.length);
  const end = isTyped ? countFinite(copy) : copyWhileFinite(values, copy);
  if (end === copy.length) return copy;
  throw new ParetianError(
    'invalid-data',
    `${what} must be finite numbers, but index ${end} holds ${describeValue(values[end])}. ` +
      'Remove or replace such values first.',
  );
}

/** Whether these are an array of finite numbers that are not all the same. */
export function isFiniteAndVaried(values: unknown): values is ArrayLike<number> {
  if (!Array.isArray(values) && !(values instanceof Float64Array)) return false;
  const n = values.length;
  for (let i = 0; i < n; i++) if (!Number.isFinite(values[i])) return false;
  return values.some((value) => value !== values[0]);
}

// Each loop has its own function, so that one kind of array does not undo the other's compiled code.
function countFinite(values: Float64Array): number {
  for (let i = 0; i < values.length; i++) if (!Number.isFinite(values[i])) return i;
  return values.length;
}

function copyWhileFinite(values: ArrayLike<unknown>, copy: Float64Array): number {
  const count = copy.length;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    if (typeof value !== 'number' || value - value !== 0) return i;
    copy[i] = value;
  }
  return count;
}

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && Number.isSafeInteger(value.length) && (value.length as number) >= 0;
}
