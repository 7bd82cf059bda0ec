import type { Tail } from '../inputs/types.js';
import type { Warning } from '../result.js';

const HEAVY_SHARE = 0.3;

/**
 * Warns of heavy ties among the k + 1 largest values. A block of more than √k equal values can move
 * a tail estimate by about its standard error.
 *
 * @example
 * ```ts
 * import { createSample, tieWarnings } from '@paretian/core';
 *
 * const tail = createSample([1, 2, 5, 5, 5, 5, 9]).tail();
 * tieWarnings(tail, 5)[0].code; // 'ties'
 * ```
 */
export function tieWarnings(tail: Tail, k: number): Warning[] {
  const values = tail.largest(Math.min(k + 1, tail.size));
  let repeats = 0;
  let longestBlock = 1;
  for (let i = 1, block = 1; i < values.length; i++) {
    block = values[i] === values[i - 1] ? block + 1 : 1;
    if (block > 1) repeats++;
    if (block > longestBlock) longestBlock = block;
  }
  // A cap or a bin is no tie.
  if (tail.incomplete) return [];
  if (repeats < 2 || (longestBlock <= Math.sqrt(k) && repeats < HEAVY_SHARE * k)) return [];
  const message =
    `The ${values.length} most extreme values of the ${tail.side} tail take only ` +
    `${values.length - repeats} distinct values. The method assumes no ties, so the estimate may ` +
    'jump with k. Unrounded data avoid this.';
  return [{ code: 'ties', message, advice: [{ option: 'k', text: 'Compare a few values of k.' }] }];
}
