import { describeValue, ParetianError, parse } from '@paretian/core';
import { checkedEnds } from './extremes.js';
import {
  createTailSummary,
  FORMAT,
  VERSION,
  type TailSummary,
  type TailSummaryJson,
} from './tail-summary.js';

const refuse = (message: string) => new ParetianError('invalid-data', message);

/**
 * Restores a summary from its JSON text, or from the object that `toJSON` gives. It can go on
 * growing.
 *
 * @throws `invalid-data` if it is not a summary, is damaged, or has an unknown format version.
 * @example
 * ```ts
 * import { createTailSummary, parseTailSummary } from '@paretian/order-stats';
 *
 * const saved = JSON.stringify(createTailSummary({ size: 2 }).push([3, 1, 4]));
 * parseTailSummary(saved).push(5).largest; // Float64Array [5, 4]
 * ```
 */
export function parseTailSummary(json: string | TailSummaryJson): TailSummary {
  const saved = Object(typeof json === 'string' ? parse(json) : json) as Record<string, unknown>;
  const { format, version, size } = saved;
  if (format !== FORMAT) {
    throw refuse(
      `This is not a tail summary: its format is ${describeValue(format)}, not "${FORMAT}".`,
    );
  }
  if (version !== VERSION) {
    throw refuse(
      `The tail summary has format version ${describeValue(version)}, but this release reads only ` +
        `version ${VERSION}. Use the release that wrote it, or a later one.`,
    );
  }
  if (typeof size !== 'number' || !Number.isInteger(size) || size < 1) {
    throw refuse(`The tail summary is damaged: its size is ${describeValue(size)}.`);
  }
  const ends = checkedEnds(saved);
  const expected = Math.min(size, ends.n);
  if (ends.largest.length !== expected || ends.smallest.length !== expected) {
    throw refuse(
      `The tail summary is damaged: it should hold ${expected} values at each end, but has ` +
        `${ends.largest.length} largest and ${ends.smallest.length} smallest.`,
    );
  }
  return createTailSummary({ size }).merge({ form: 'extremes', ...ends });
}
