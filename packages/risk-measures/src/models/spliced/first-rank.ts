/** The first of 0, 1, … below `size` from which on the test holds, else `size`. It looks no further than twice that. */
export function firstRank(size: number, holds: (rank: number) => boolean): number {
  let [low, high] = [0, 0];
  while (high < size && !holds(high)) [low, high] = [high + 1, Math.min(size, 2 * high + 1)];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
