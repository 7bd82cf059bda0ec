import { describeValue, ParetianError } from '@paretian/core';
import type { LawFunction } from './types.js';

/** Checks the argument of `scalar`, and maps it over an array. */
export function vectorize(
  method: string,
  domain: 'point' | 'probability',
  scalar: (value: number) => number,
): LawFunction {
  const [least, most, wanted] =
    domain === 'point'
      ? [-Infinity, Infinity, 'a number other than NaN']
      : [0, 1, 'a probability from 0 to 1'];

  function at(value: unknown, index?: number): number {
    // Adding 0 turns -0 into 0.
    if (typeof value === 'number' && value >= least && value <= most) return scalar(value) + 0;
    const place = index === undefined ? '.' : ` at index ${index}. Correct or remove that value.`;
    const message = `${method} needs ${wanted}, but got ${describeValue(value)}${place}`;
    throw new ParetianError('invalid-data', message);
  }

  return ((argument: unknown) => {
    const length = typeof argument === 'object' && (argument as ArrayLike<unknown> | null)?.length;
    if (typeof length !== 'number' || !Number.isSafeInteger(length) || length < 0) {
      return at(argument);
    }
    const out = new Float64Array(length);
    for (let i = 0; i < length; i++) out[i] = at((argument as ArrayLike<unknown>)[i], i);
    return out;
  }) as LawFunction;
}
