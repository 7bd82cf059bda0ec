import { ParetianError, type Control, type Tail } from '@paretian/core';
import { createRandom, type Random } from '@paretian/numerics';
import { logGapRatio } from './gap-ratio.js';

/** The mean of Berred's gamma over the random orders that give one, and how many those are. */
export function averageOverPermutations(
  tail: Tail,
  { k, permutations, seed }: { k: number; permutations: number; seed: number },
  control: Control,
): { gamma: number; used: number } {
  const random = createRandom(seed);
  const blockEnd = blockEnds(tail, 8 * k);
  let sum = 0;
  let used = 0;
  for (let done = 1; done <= permutations; done++) {
    control.signal?.throwIfAborted();
    const ranks = drawRecordRanks(blockEnd, tail.size, k, random);
    if (ranks.length === 3) {
      const [high, middle, low] = ranks.map((rank) => tail.threshold(rank - 1));
      const gamma = logGapRatio(high, middle, low);
      if (!Number.isNaN(gamma)) {
        sum += gamma;
        used++;
      }
    }
    control.onProgress?.({ done, total: permutations });
  }
  if (used > 0) return { gamma: sum / used, used };
  throw new ParetianError(
    'undefined-estimate',
    `At k = ${k} berred needs ${2 * k + 1} records, and none of the ${permutations} random ` +
      'orders gave that many with gaps between them. The gpd estimator needs no records.',
    { advice: [{ option: 'k', text: 'Use k under a tenth of n.' }] },
  );
}

/**
 * The ranks in the sample of R[N], R[N−k] and R[N−2k] in a random order, without shuffling. They are
 * the k-th, 2k-th and 3k-th largest of the values that are ever among the k largest so far. A value
 * is one of those if it is among the first k to arrive of all that equal or exceed it, and that is
 * independent from one distinct value to the next. So a draw reads about 7.4k values, whatever n.
 */
function drawRecordRanks(
  blockEnd: (start: number) => number,
  size: number,
  k: number,
  random: Random,
): number[] {
  const ranks: number[] = [];
  let entered = 0;
  for (let start = 0; start < size;) {
    const end = blockEnd(start);
    // Equal values draw their places among the `end` arrivals without replacement.
    for (let i = start, early = k; i < end && early > 0; i++) {
      if (random.uniform() * (end - (i - start)) >= early) continue;
      early--;
      if (++entered % k === 0 && ranks.push(end) === 3) return ranks;
    }
    start = end;
  }
  return ranks;
}

/** Gives where the run of equal values from an index ends, sorting deeper only when it must. */
function blockEnds(tail: Tail, firstDepth: number): (start: number) => number {
  let largest = tail.largest(Math.min(tail.size, firstDepth));
  return (start) => {
    let end = start + 1;
    for (; end < tail.size; end++) {
      if (end >= largest.length) largest = tail.largest(Math.min(tail.size, 2 * end));
      if (largest[end] !== largest[start]) break;
    }
    return end;
  };
}
