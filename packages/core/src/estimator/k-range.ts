import { ParetianError } from '../errors.js';
import { thresholdNotPositive } from '../inputs/tail.js';
import type { Tail, TailSide } from '../inputs/types.js';
import type { KOption } from '../options/declarations.js';
import type { OptionValues } from './internal.js';
import type { Input } from './types.js';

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
  const { min = 1, max: maxFor = (size: number) => size - 1 } = declaration;
  // Pooled tails may not overlap.
  const whole = side === 'pooled' ? Math.ceil(n / 2) : n;
  const limit = (sizes: number[]) => Math.floor(maxFor(Math.min(whole, ...sizes)));
  const maxWhole = limit([]);
  const maxKnown = limit(tails.map((tail) => tail.size));
  const max = declaration.positive ? limit(tails.map((tail) => tail.positiveCount)) : maxKnown;

  function refusal(k: number): ParetianError {
    if (maxWhole < min) {
      const message = `${n} values are too few for ${owner}, which needs k of at least ${min}.`;
      return new ParetianError('invalid-data', message);
    }
    if (k > maxWhole) {
      const message = `With ${n} values, ${owner} needs k from ${min} to ${maxWhole}, not ${k}.`;
      return new ParetianError('invalid-option', message);
    }
    if (k > maxKnown) {
      const held = Math.min(...tails.map((tail) => tail.size));
      const advice = maxKnown >= min ? `Use k up to ${maxKnown}, or keep` : 'Keep';
      return new ParetianError(
        'invalid-data',
        `${owner} at k = ${k} needs more than the ${held} extreme values that it was given. ` +
          `${advice} more values.`,
      );
    }
    const [shortest] = tails.toSorted((a, b) => a.positiveCount - b.positiveCount);
    return thresholdNotPositive(shortest, k, max >= min ? max : 0);
  }

  return { tails, min, max, maxKnown, refusal };
}
