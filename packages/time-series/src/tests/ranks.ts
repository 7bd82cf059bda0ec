import type { Sample } from '@paretian/core';

/** The one middle value twice, or the two whose mean is the median. */
export function middleValues(sorted: Float64Array): [low: number, high: number] {
  return [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
}

/** The rank of each value, in time order. Ties share their mean rank. */
export function ranks(sample: Sample): Float64Array {
  const sorted = sample.sorted();
  const byPosition = new Float64Array(sample.n);
  for (let start = 0, end = 0; start < sample.n; start = end) {
    while (sorted[end] === sorted[start]) end++;
    byPosition[start] = (start + 1 + end) / 2;
  }
  return inTimeOrder(sample, byPosition);
}

/** The rank of each value's distance from the median, by merging the two halves of one sort. */
export function absoluteRanks(sample: Sample): Float64Array {
  const { n } = sample;
  const sorted = sample.sorted();
  // Measured from the middle values, which then tie exactly, as they might not about their mean.
  const [low, high] = middleValues(sorted);
  const byPosition = new Float64Array(n);
  let above = n >> 1;
  let below = above - 1;
  while (below >= 0 || above < n) {
    const down = below >= 0 ? low - sorted[below] : Infinity;
    const up = above < n ? sorted[above] - high : Infinity;
    const lastBelow = below;
    const firstAbove = above;
    if (down <= up) while (below >= 0 && sorted[below] === sorted[lastBelow]) below--;
    if (up <= down) while (above < n && sorted[above] === sorted[firstAbove]) above++;
    const rank = (firstAbove - lastBelow + above - below - 1) / 2;
    if (below < lastBelow) byPosition[below + 1] = rank;
    if (above > firstAbove) byPosition[firstAbove] = rank;
  }
  return inTimeOrder(sample, byPosition);
}

/**
 * Reads `byPosition` at each value's first place in the sort. A hash table finds the place, where
 * a binary search would miss the cache many times over.
 */
function inTimeOrder(sample: Sample, byPosition: Float64Array): Float64Array {
  const { n, values } = sample;
  const sorted = sample.sorted();
  const bits = Math.ceil(Math.log2(1.5 * n));
  const places = new Int32Array(2 ** bits).fill(-1);
  const mask = places.length - 1;
  const double = new Float64Array(1);
  const words = new Int32Array(double.buffer);
  function slotOf(value: number): number {
    double[0] = value + 0; // −0 becomes 0
    const mixed = Math.imul(words[1], 0x85ebca6b) ^ words[0];
    return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> (32 - bits);
  }

  for (let place = 0; place < n; place++) {
    if (place > 0 && sorted[place] === sorted[place - 1]) continue;
    let slot = slotOf(sorted[place]);
    while (places[slot] >= 0) slot = (slot + 1) & mask;
    places[slot] = place;
  }
  const result = new Float64Array(n);
  for (let t = 0; t < n; t++) {
    let slot = slotOf(values[t]);
    while (sorted[places[slot]] !== values[t]) slot = (slot + 1) & mask;
    result[t] = byPosition[places[slot]];
  }
  return result;
}
