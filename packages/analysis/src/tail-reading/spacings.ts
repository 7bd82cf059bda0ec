import type { Tail } from '@paretian/core';
import { spreadTies } from '@paretian/order-stats';

/**
 * A run of the scaled spacings i ln(Xᵢ/Xᵢ₊₁). They are nearly independent and exponential, and
 * their mean is the local gamma: level on a power law, and falling outwards on a lighter tail.
 */
export interface Block {
  /** The rank i of its first spacing. */
  readonly first: number;
  readonly count: number;
  readonly sum: number;
}

const GROWTH = 2 ** 0.25;

/** The spacings from rank `skipped` + 1 to `deepest`, in blocks that grow with the rank. */
export function blocksOf(tail: Tail, skipped: number, deepest: number): Block[] {
  const sumOver = tail.isSummarized ? sumsByStrides(tail) : sumsByRank(tail, deepest);
  const blocks: Block[] = [];
  for (let first = skipped + 1; first <= deepest;) {
    const end = Math.min(deepest + 1, Math.ceil(first * GROWTH));
    const sum = sumOver(first, end);
    if (!Number.isFinite(sum)) break;
    blocks.push({ first, count: end - first, sum });
    first = end;
  }
  return blocks;
}

function sumsByRank(tail: Tail, deepest: number) {
  // The last run of ties must be whole to be spread rightly.
  const values = spreadTies(tail.largest(Math.min(tail.positiveCount, 2 * deepest + 2)));
  return (first: number, end: number) => {
    let sum = 0;
    for (let i = first; i < end; i++) sum += i * Math.log(values[i - 1] / values[i]);
    return sum;
  };
}

/** Within a stride the rank changes by under a thousandth, and the log spacings add up exactly. */
const STRIDES = 256;

/** The same sums from a few hundred ranks a block, for a tail too long to walk. */
function sumsByStrides(tail: Tail) {
  return (first: number, end: number) => {
    const stride = Math.ceil((end - first) / STRIDES);
    let sum = 0;
    for (let i = first, outer = spreadValueAt(tail, first - 1); i < end; i += stride) {
      const last = Math.min(end, i + stride) - 1;
      const inner = spreadValueAt(tail, last);
      sum += ((i + last) / 2) * Math.log(outer / inner);
      outer = inner;
    }
    return sum;
  };
}

/** What `spreadTies` makes of one of the values beyond the center. */
function spreadValueAt(tail: Tail, rank: number): number {
  const value = tail.threshold(rank);
  const isTied = (i: number) => i >= 0 && i < tail.positiveCount && tail.threshold(i) === value;
  function lastTied(direction: number): number {
    let last = rank;
    for (let stride = 1; stride >= 1;) {
      const moves = isTied(last + direction * stride);
      if (moves) last += direction * stride;
      stride = moves ? 2 * stride : stride / 2;
    }
    return last;
  }
  const [start, end] = [lastTied(-1), lastTied(1) + 1];
  const width = Math.min(
    start > 0 ? tail.threshold(start - 1) - value : Infinity,
    end < tail.positiveCount ? value - tail.threshold(end) : Infinity,
  );
  return width === Infinity ? value : value - width * ((rank - start + 0.5) / (end - start) - 0.5);
}

/** The blocks that start from rank `from` and before `to`, as one. */
export function pooled(blocks: readonly Block[], from: number, to: number): Block {
  const within = blocks.filter(({ first }) => first >= from && first < to);
  const total = (part: 'count' | 'sum') => within.reduce((sum, block) => sum + block[part], 0);
  return { first: from, count: total('count'), sum: total('sum') };
}

/** The log likelihood, less a constant, if the local gamma is some multiple of `shape(rank)`. */
export function logLikelihood(blocks: readonly Block[], shape: (rank: number) => number): number {
  let [total, scaled, logShapes] = [0, 0, 0];
  for (const { first, count, sum } of blocks) {
    const level = shape(first + (count - 1) / 2);
    total += count;
    scaled += sum / level;
    logShapes += count * Math.log(level);
  }
  return -total * Math.log(scaled / total) - logShapes;
}
