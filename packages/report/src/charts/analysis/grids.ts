/** `count` values from one end to the other, equally spaced. */
export function linearGrid(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from + (to - from) * (i / (count - 1)));
}

/** `count` values from one end to the other in equal ratios. The ends are exact. */
export function logGrid(from: number, to: number, count: number): number[] {
  const inner = linearGrid(Math.log(from), Math.log(to), count).slice(1, -1);
  return [from, ...inner.map(Math.exp), to];
}

/** At most `count` ranks: every one near `from`, where the extremes are, and then ever fewer. */
export function thinnedRanks(from: number, to: number, count: number): number[] {
  const ranks = [];
  for (let rank = from; rank < to;) {
    ranks.push(rank);
    const ratio = (to / rank) ** (1 / (count - ranks.length));
    rank = Math.max(rank + 1, Math.round(rank * ratio));
  }
  return to >= from ? [...ranks, to] : [];
}

export function ascendingSet(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** How many of the first `length` indices pass a test that fails from some index on. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
