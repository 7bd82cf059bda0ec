import { ParetianError } from '../errors.js';
import type { Tail } from '../inputs/types.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import { kDeclaration, type KRange } from './k-range.js';
import type { KOption } from './types.js';

const THRESHOLD = {
  type: 'number',
  help: 'In place of k: use the values beyond this loss. In the lower tail, 2 means below -2.',
  unit: 1,
  replacesK: true,
} as const;

/** Whether k counts the values over one threshold, and not records or groups of ranks. */
export const countsExcesses = ({ needs }: AnyDefinition, k: KOption) =>
  k.countsExcesses ?? (needs !== 'records' && (k.depth?.(100) ?? 0) < 200);

/** The declared options, with `threshold` where it can stand for k and the name is free. */
export function withThreshold(definition: AnyDefinition): AnyDefinition['options'] {
  const { options } = definition;
  const k = kDeclaration(definition);
  const takesIt = k && countsExcesses(definition, k) && !('threshold' in options);
  return takesIt ? { ...options, threshold: THRESHOLD } : options;
}

/** The threshold that was given in place of k. An estimator's own option of that name is not one. */
export const givenThreshold = ({ options }: AnyDefinition, given: OptionValues) =>
  'replacesK' in { ...options.threshold } ? (given.threshold as number | undefined) : undefined;

export const bothCuts = () =>
  new ParetianError('invalid-option', 'Give k or a threshold, not both.');

/** How many values lie strictly above the threshold of k. */
export function countAbove(tail: Tail, k: number): number {
  while (k > 0 && k < tail.size && tail.threshold(k - 1) === tail.threshold(k)) k--;
  return k;
}

/** The k of a threshold in the user's terms, and its level in the tail, which is centered. */
export function cutOfThreshold(
  owner: string,
  range: KRange,
  { positive }: KOption,
  threshold: number,
) {
  const { tails, min, max } = range;
  const [tail] = tails;
  const { side, center } = tail;
  const level = threshold - (side === 'upper' ? center : side === 'lower' ? -center : 0);
  const refusal = (reason: string) =>
    new ParetianError(
      'undefined-estimate',
      `${owner} cannot use the threshold ${threshold}: ${reason}.`,
    );
  if (tails.length > 1) throw refusal('pooled tails share one k');
  if (positive && level <= 0) throw refusal(`it must lie beyond the center ${center}`);
  let k = 0;
  while (k < tail.size && tail.threshold(k) > level) k++;
  if (k === tail.size && k < tail.n) throw range.refusal(k);
  // The threshold takes the place of the next value, which therefore need not be positive.
  const most = k === tail.positiveCount && k < tail.size ? max + 1 : max;
  if (k < min || k > most)
    throw refusal(
      `${k} values of the ${side} tail lie beyond it, but k must be from ${min} to ${max}`,
    );
  return { k, level };
}

/**
 * Whether the values equal to the threshold of k strict excesses are enough to move an estimate by
 * a fair part of its standard error.
 */
export function isHeavilyTied(tail: Tail, k: number): boolean {
  const last = k + 2 + Math.floor(Math.sqrt(k) / 4);
  return last < tail.size && tail.threshold(last) === tail.threshold(k);
}
