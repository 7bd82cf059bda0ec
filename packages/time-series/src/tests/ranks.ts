import { createSample, type Sample } from '@paretian/core';

/** The one middle value twice, or the two whose mean is the median. */
export function middleValues(sorted: Float64Array): [low: number, high: number] {
  return [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
}

/** The rank of each value, in time order. Ties share their mean rank. */
export function ranks(sample: Sample): Float64Array {
  const sorted = sample.sorted();
  const byPosition = new Uint32Array(sample.n);
  for (let start = 0, end = 0; start < sample.n; start = end) {
    while (sorted[end] === sorted[start]) end++;
    byPosition[start] = start + 1 + end;
  }
  return inTimeOrder(sample, byPosition);
}

/** The rank of each value's distance from the median, by merging the two halves of one sort. */
export function absoluteRanks(sample: Sample): Float64Array {
  const { n } = sample;
  const sorted = sample.sorted();
  // Measured from the middle values, which then tie exactly, as they might not about their mean.
  const [low, high] = middleValues(sorted);
  const byPosition = new Uint32Array(n);
  let above = n >> 1;
  let below = above - 1;
  while (below >= 0 || above < n) {
    const down = below >= 0 ? low - sorted[below] : Infinity;
    const up = above < n ? sorted[above] - high : Infinity;
    const lastBelow = below;
    const firstAbove = above;
    if (down <= up) while (below >= 0 && sorted[below] === sorted[lastBelow]) below--;
    if (up <= down) while (above < n && sorted[above] === sorted[firstAbove]) above++;
    const twiceRank = firstAbove - lastBelow + above - below - 1;
    if (below < lastBelow) byPosition[below + 1] = twiceRank;
    if (above > firstAbove) byPosition[firstAbove] = twiceRank;
  }
  return inTimeOrder(sample, byPosition);
}

/**
 * Reads `byPosition` at each value's first place in the sort. It holds twice the ranks, which are
 * whole numbers and so take half the memory.
 *
 * Each value carries its time in its
 * last bits through a second sort, so a search is needed only among values that agree in the rest.
 */
function inTimeOrder(sample: Sample, byPosition: Uint32Array): Float64Array {
  const { n, values } = sample;
  const sorted = sample.sorted();
  const timeBits = -1 >>> Math.clz32(n);
  const bytes = new DataView(new ArrayBuffer(8));
  function withTime(value: number, time: number): number {
    bytes.setFloat64(0, value + 0); // −0 becomes 0
    bytes.setInt32(4, (bytes.getInt32(4) & ~timeBits) | time);
    return bytes.getFloat64(0);
  }

  const result = new Float64Array(n);
  // Counting from 1 keeps the sign of a tiny value, which would otherwise be cut to zero.
  for (let t = 0; t < n; t++) result[t] = withTime(values[t], t + 1);
  const tagged = createSample(result).sorted();
  for (let start = 0, end = 0; start < n; start = end) {
    const ceiling = withTime(sorted[start], sorted[start] < 0 ? 1 : timeBits);
    while (end < n && tagged[end] <= ceiling) end++;
    const tied = sorted[start] === sorted[end - 1];
    for (let i = start; i < end; i++) {
      bytes.setFloat64(0, tagged[i]);
      const t = (bytes.getInt32(4) & timeBits) - 1;
      result[t] = byPosition[tied ? start : firstPlace(sorted, values[t], start, end)] / 2;
    }
  }
  return result;
}

function firstPlace(sorted: Float64Array, value: number, start: number, end: number): number {
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (sorted[middle] < value) start = middle + 1;
    else end = middle;
  }
  return start;
}
