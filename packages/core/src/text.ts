import { isObject } from './objects.js';

/**
 * A value as an error message should show it: text in quotes, and only the kind of a large value.
 *
 * @example
 * ```ts
 * import { describeValue } from '@paretian/core';
 *
 * describeValue([1, 2]); // 'an array'
 * ```
 */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

/**
 * The message of whatever was thrown, also of an error that came from a worker as a plain object.
 *
 * @example
 * ```ts
 * import { messageOf } from '@paretian/core';
 *
 * messageOf(new RangeError('Too few values.')); // 'Too few values.'
 * ```
 */
export function messageOf(error: unknown): string {
  if (!isObject(error)) return String(error);
  return 'message' in error && typeof error.message === 'string'
    ? error.message
    : describeValue(error);
}

/** Levenshtein's distance: the fewest insertions, deletions and changes that turn a into b. */
function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const above = row;
    row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
  }
  return row[b.length];
}

/**
 * The candidate that a mistyped name most likely meant, whatever its case, if any is close.
 *
 * @example
 * ```ts
 * import { nearestName } from '@paretian/core';
 *
 * nearestName('hil', ['hill', 'moment']); // 'hill'
 * ```
 */
export function nearestName(name: string, candidates: readonly string[]): string | undefined {
  let allowed = name.length < 4 ? Math.floor(name.length / 2) : Math.ceil(name.length / 3);
  let nearest: string | undefined;
  const typed = name.toLowerCase();
  for (const candidate of candidates) {
    const lowered = candidate.toLowerCase();
    if (Math.abs(typed.length - lowered.length) > allowed) continue;
    const distance = editDistance(typed, lowered);
    if (distance > allowed) continue;
    nearest = candidate;
    allowed = distance - 1;
  }
  return nearest;
}

/** A sentence to append to an error about an unknown name, or nothing. */
export function didYouMean(name: unknown, candidates: readonly string[]): string {
  const nearest = typeof name === 'string' ? nearestName(name, candidates) : undefined;
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
