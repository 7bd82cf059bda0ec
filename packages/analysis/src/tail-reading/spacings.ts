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
  // The last run of ties must be whole to be spread rightly.
  const values = spreadTies(tail.largest(Math.min(tail.positiveCount, 2 * deepest + 2)));
  const blocks: Block[] = [];
  for (let first = skipped + 1; first <= deepest;) {
    const end = Math.min(deepest + 1, Math.ceil(first * GROWTH));
    let sum = 0;
    for (let i = first; i < end; i++) sum += i * Math.log(values[i - 1] / values[i]);
    if (!Number.isFinite(sum)) break;
    blocks.push({ first, count: end - first, sum });
    first = end;
  }
  return blocks;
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
