import { ParetianError, type Tail } from '@paretian/core';
import { spreadTies } from '@paretian/order-stats';
import { fitGpd } from '../gpd-fit/fit.js';

const FEWEST_AT_A_CAP = 3;
const NEIGHBOURS = 5;

/**
 * How many values sit at a cap, such as a policy's limit or a timeout; 0 if there is none. The most
 * extreme value is a cap if it occurs at least three times as often as the next five distinct values
 * do on average, which rounding does not bring about.
 *
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 * import { countAtCap } from '@paretian/tail-index';
 *
 * countAtCap(createSample([3, 8, 15, 21, 30, 42, 50, 50, 50, 50]).tail()); // 4
 * ```
 */
export function countAtCap(tail: Tail): number {
  const runEnd = (start: number) => {
    let end = start + 1;
    // In growing strides, since a counted run may be billions long.
    for (let stride = 1; stride >= 1;) {
      const last = end + stride - 1;
      if (last < tail.size && tail.threshold(last) === tail.threshold(start)) {
        end += stride;
        stride *= 2;
      } else stride /= 2;
    }
    return end;
  };
  const count = runEnd(0);
  if (count < FEWEST_AT_A_CAP) return 0;
  let [end, runs] = [count, 0];
  for (; runs < NEIGHBOURS && end < tail.size; runs++) end = runEnd(end);
  return count * runs >= FEWEST_AT_A_CAP * (end - count) ? count : 0;
}

const MOST_WILD = 3;
const EXCESSES = { least: 15, most: 100 };
/** How many standard errors heavier than fitted the tail is allowed to be. */
const BENEFIT_OF_DOUBT = 2.5;
const MOST_EXPECTED = 1e-3;

/**
 * How many of the most extreme values, up to three, are wild: so far beyond the rest that a tail
 * fitted to the rest would reach them in under one sample in a thousand, even if it were heavier by
 * 2.5 standard errors. Such a value is often a slip or a code for a missing value.
 *
 * @example
 * ```ts
 * import { createSample } from '@paretian/core';
 * import { normal } from '@paretian/laws';
 * import { countWild } from '@paretian/tail-index';
 *
 * const readings = [...normal({}).sample(1000, { seed: 1 }), 9999];
 * countWild(createSample(readings).tail()); // 1
 * ```
 */
export function countWild(tail: Tail): number {
  const k = Math.min(EXCESSES.most, Math.floor(tail.n / 4), tail.size - MOST_WILD - 1);
  if (k < EXCESSES.least) return 0;
  const top = tail.largest(k + MOST_WILD + 1);
  for (let count = MOST_WILD; count > 0; count--) {
    // Only a value at least twice as far out as the next is worth a fit.
    const threshold = top[count + k];
    if (!(top[count - 1] - threshold > 2 * (top[count] - threshold))) continue;
    const rest = spreadTies(top.subarray(count, count + k + 1));
    if (expectedBeyond(rest, top[count - 1]) < MOST_EXPECTED) return count;
  }
  return 0;
}

/** How many values beyond x the descending `values` would lead one to expect. */
function expectedBeyond(values: Float64Array, x: number): number {
  const k = values.length - 1;
  try {
    const fit = fitGpd([values]);
    const shape = Math.max(0, fit.gamma);
    const gamma = shape + (BENEFIT_OF_DOUBT * (1 + shape)) / Math.sqrt(k);
    return k * (1 + (gamma * (x - values[k])) / fit.scale) ** (-1 / gamma);
  } catch (error) {
    if (error instanceof ParetianError) return Infinity;
    throw error;
  }
}
