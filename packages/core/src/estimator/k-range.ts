import { ParetianError } from '../errors.js';
import { thresholdNotPositive } from '../inputs/tail.js';
import type { Tail, TailSide } from '../inputs/types.js';
import type { AnyDefinition, OptionValues } from './internal.js';
import type { Input, KOption } from './types.js';

/** The values of k that an estimator can use on the data at hand. */
export interface KRange {
  /** One tail, or two when they are pooled. */
  readonly tails: readonly Tail[];
  readonly min: number;
  readonly max: number;
  /** The greatest k if values of any sign could be used. */
  readonly maxKnown: number;
  /** The error that says why a k above `max` is out. */
  refusal(k: number): ParetianError;
}

/**
 * The greatest k that a declaration allows on a tail, given how many of its values are known and,
 * where that matters, positive. A rule for k uses it to keep its search in range.
 *
 * @example
 * ```ts
 * import { createSample, largestK, tailOptions } from '@paretian/core';
 *
 * largestK(tailOptions.k, createSample([-1, 1, 2, 4, 8]).tail()); // 3
 * ```
 */
export function largestK(declaration: KOption, tail: Pick<Tail, 'size' | 'positiveCount'>): number {
  const usable = declaration.positive ? tail.positiveCount : tail.size;
  return Math.floor(declaration.max ? declaration.max(usable) : usable - 1);
}

export function kDeclaration({ options }: AnyDefinition): KOption | undefined {
  return 'k' in options && options.k.type === 'k' ? options.k : undefined;
}

export function kRange(
  owner: string,
  declaration: KOption,
  input: Input,
  options: OptionValues,
): KRange {
  const side = declaration.side ?? ((options.tail ?? 'upper') as TailSide | 'pooled');
  const sides = side === 'pooled' ? (['upper', 'lower'] as const) : [side];
  const tails = sides.map((each) => input.tailOn(each));
  const { n } = input;
  const { min = 1 } = declaration;
  const limitAt = (size: number) => largestK(declaration, { size, positiveCount: size });
  // Pooled tails may not overlap.
  const maxWhole = limitAt(side === 'pooled' ? Math.ceil(n / 2) : n);
  const maxKnown = Math.min(maxWhole, ...tails.map((tail) => limitAt(tail.size)));
  const max = Math.min(maxWhole, ...tails.map((tail) => largestK(declaration, tail)));

  function refusal(k: number): ParetianError {
    if (maxWhole < min) {
      return new ParetianError(
        'invalid-data',
        `${n} values are too few for ${owner}, which needs k of at least ${min}.`,
      );
    }
    if (k > maxWhole) {
      return new ParetianError(
        'invalid-option',
        `With ${n} values, ${owner} needs k from ${min} to ${maxWhole}, not ${k}.`,
      );
    }
    if (k > maxKnown) {
      const held = Math.min(...tails.map((tail) => tail.size));
      const advice = maxKnown >= min ? [{ option: 'k', text: `Or use k up to ${maxKnown}.` }] : [];
      return new ParetianError(
        'invalid-data',
        `${owner} at k = ${k} needs more than the ${held} extreme values that it was given. ` +
          'Keep more values.',
        { advice },
      );
    }
    const [shortest] = tails.toSorted((a, b) => a.positiveCount - b.positiveCount);
    return thresholdNotPositive(shortest, k, max >= min ? max : 0);
  }

  return { tails, min, max, maxKnown, refusal };
}
