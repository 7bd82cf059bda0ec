import { createSample, medianOfSorted, quantileOfSorted, type Tail } from '@paretian/core';
import { BLOCKS } from '../influence.js';
import type { ComparedTail } from './compared.js';

/** A tail as distances from its center. */
export interface CenteredTail extends ComparedTail {
  readonly tail: Tail;
  /** The reciprocal of the density at the median, or 0 for a center that was given. */
  readonly sparsity: number;
}

export function centered(compared: ComparedTail, center: number | undefined): CenteredTail {
  const sample = createSample(compared.values);
  const sorted = sample.sorted();
  const tail = sample.tail({ tail: compared.side, center: center ?? medianOfSorted(sorted) });
  const sparsity = (quantileOfSorted(sorted, 0.6) - quantileOfSorted(sorted, 0.4)) / 0.2;
  return { ...compared, tail, sparsity: center === undefined ? sparsity : 0 };
}

const weightAt = (rank: number, k: number) => rank * (1 - (rank / (k + 1)) ** 2) ** 2;

function weightedSums(tail: Tail, k: number) {
  const spacings = tail.logSpacings(k);
  let [sum, total] = [0, 0];
  for (let rank = 1; rank <= k; rank++) {
    sum += weightAt(rank, k) * spacings[rank - 1];
    total += weightAt(rank, k) / rank;
  }
  return { sum, total };
}

/**
 * Hill's estimate with biweight weights on the log spacings. The weights fade out, so no single
 * threshold decides the difference between two series that are nearly the same.
 */
export function weightedHill(tail: Tail, k: number): number {
  const { sum, total } = weightedSums(tail, k);
  return sum / total;
}

/** What each row adds to the logarithm of that estimate. */
export function rowInfluence({ values, side, tail, sparsity }: CenteredTail, k: number) {
  const [largest, spacings] = [tail.largest(k + 1), tail.logSpacings(k)];
  let byCenter = 0;
  // One more row among the largest moves every spacing below it down by a rank.
  const fromRank = new Float64Array(k + 1);
  for (let rank = k; rank >= 1; rank--) {
    const weight = weightAt(rank, k);
    byCenter += weight * (largest[k] / largest[rank] - largest[k] / largest[rank - 1]);
    fromRank[rank - 1] = fromRank[rank] + (weight - weightAt(rank - 1, k)) * spacings[rank - 1];
  }
  const byValue = new Map(Array.from(largest, (value, i) => [value, fromRank[i]]));
  const ofMedian = (byCenter * (sparsity / largest[k])) / (2 * values.length);
  const sign = side === 'upper' ? 1 : -1;
  const { sum } = weightedSums(tail, k);
  return values.map((value) => {
    const distance = sign * (value - tail.center);
    const own = distance > largest[k] ? (byValue.get(distance) ?? 0) : 0;
    return (own + ofMedian * Math.sign(distance)) / sum;
  });
}

/**
 * The same for each block of rows, by leaving it out. One cluster can hold much of a tail, and the
 * sum of its rows' influences then understates its own.
 */
export function blockInfluence({ values, side, tail }: CenteredTail, k: number): Float64Array {
  const n = values.length;
  const kept = 1 - 1 / BLOCKS;
  return Float64Array.from({ length: BLOCKS }, (_, block) => {
    const [start, end] = [block, block + 1].map((edge) => Math.round((edge * n) / BLOCKS));
    const rest = new Float64Array(n - (end - start));
    rest.set(values.subarray(0, start));
    rest.set(values.subarray(end), start);
    const part = createSample(rest).tail({ tail: side, center: tail.center });
    const count = Math.min(Math.round(k * kept), part.positiveCount - 1);
    return count > 0 ? -kept * Math.log(weightedHill(part, count)) : NaN;
  });
}
