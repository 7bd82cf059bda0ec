import { ParetianError } from '../errors.js';
import { countBelow } from './spans.js';
import { tailsOf } from './tail.js';
import type { Spans, Tail, TailSelection } from './types.js';

/** 128 MB of values: a summary stands for data that need not fit in memory. */
export const MOST_READ_OUT = 2 ** 24;
const ADVISED_K = 1_000_000;

/** The tails of a summary. They hold an array only as deep as one is asked for. */
export function summarizedTails(spans: Spans, n: number): (selection?: TailSelection) => Tail {
  const at = (sign: number, rank: number) => sign * spans.valueAt(sign > 0 ? n - 1 - rank : rank);
  const tailOf = tailsOf({
    n,
    end(sign, count) {
      // A tail asks for up to twice what it needs, and `largest` below refuses what it may not need.
      const extremes = new Float64Array(Math.min(count, n, MOST_READ_OUT));
      for (let rank = 0; rank < extremes.length; rank++) extremes[rank] = at(sign, rank);
      return extremes;
    },
    extent(side, center) {
      const above = side === 'lower' ? 0 : n - countBelow(spans, n, center, true);
      const below = side === 'upper' ? 0 : countBelow(spans, n, center);
      return { size: n, positiveCount: above + below };
    },
  });
  return (selection) => {
    const tail = tailOf(selection);
    if (tail.isSummarized) return tail;
    const plain = { ...tail };
    const sign = tail.side === 'lower' ? -1 : 1;
    const isReadable = (k: number) => tail.side !== 'absolute' && Number.isInteger(k) && k >= 0;
    const own: Partial<Tail> = {
      isSummarized: true,
      largest: (count) => plain.largest(checkDepth(count, n)),
      logSpacings: (k, into) => plain.logSpacings(checkDepth(k + 1, n) - 1, into),
      threshold: (k) =>
        isReadable(k) && k < n
          ? at(sign, k) - sign * tail.center
          : plain.threshold(checkDepth(k + 1, n) - 1),
    };
    return Object.assign(tail, own);
  };
}

function checkDepth(count: number, n: number): number {
  if (count <= MOST_READ_OUT || count > n) return count;
  throw new ParetianError(
    'limit-exceeded',
    `This would read ${count} of the ${n} summarized values one by one, and the limit is ${MOST_READ_OUT}.`,
    { advice: [{ option: 'k', value: ADVISED_K, text: `Use a smaller k, such as ${ADVISED_K}.` }] },
  );
}
