import type { Tail } from '@paretian/core';
import { logGapRatio } from './gap-ratio.js';

/**
 * Berred's gamma at every k up to `deepest`, in O(n log n). A value that arrives after j values at
 * least as large is among the k largest so far for every k > j, so these sets grow with k; and
 * R[N], R[N−k] and R[N−2k] are the k-th, 2k-th and 3k-th largest of the set.
 */
export function berredPath(sequence: Float64Array, tail: Tail, deepest: number): Float64Array {
  const descending = tail.largest(tail.size);
  const n = descending.length;
  // For each j, a linked list of the ranks of the values that arrive after j at least as large.
  const first = new Uint32Array(deepest);
  const next = new Uint32Array(n + 1);
  const arrived = new RankSet(n);
  const equalsSeen = new Uint32Array(n);
  for (let i = 0; i < n; i++) {
    const moved = sequence[i] - tail.center;
    const value = tail.side === 'upper' ? moved : tail.side === 'lower' ? -moved : Math.abs(moved);
    const larger = countAbove(descending, value);
    const rank = larger + ++equalsSeen[larger];
    const before = arrived.countUpTo(rank);
    arrived.add(rank);
    if (before >= deepest) continue;
    next[rank] = first[before];
    first[before] = rank;
  }

  const entered = new RankSet(n);
  const at = (place: number) => descending[entered.select(place) - 1];
  const gamma = new Float64Array(deepest);
  for (let k = 1; k <= deepest; k++) {
    for (let rank = first[k - 1]; rank > 0; rank = next[rank]) entered.add(rank);
    gamma[k - 1] = entered.size < 3 * k ? NaN : logGapRatio(at(k), at(2 * k), at(3 * k));
  }
  return gamma;
}

function countAbove(descending: Float64Array, value: number): number {
  let low = 0;
  let high = descending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (descending[middle] > value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A set of ranks from 1 to n, as a Fenwick tree. */
class RankSet {
  size = 0;
  readonly #counts: Uint32Array;

  constructor(n: number) {
    this.#counts = new Uint32Array(n + 1);
  }

  add(rank: number): void {
    this.size++;
    for (let i = rank; i < this.#counts.length; i += i & -i) this.#counts[i]++;
  }

  countUpTo(rank: number): number {
    let count = 0;
    for (let i = rank; i > 0; i -= i & -i) count += this.#counts[i];
    return count;
  }

  /** The `place`-th smallest rank in the set. */
  select(place: number): number {
    const counts = this.#counts;
    let below = 0;
    for (let step = 1 << (31 - Math.clz32(counts.length)); step > 0; step >>= 1) {
      if (below + step >= counts.length || counts[below + step] >= place) continue;
      below += step;
      place -= counts[below];
    }
    return below + 1;
  }
}
