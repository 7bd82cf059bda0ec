/**
 * Undoes rounding as far as that can be done: each run of equal values is spread evenly about their
 * value, over the distance to the nearer distinct neighbour. Values that differ from both neighbours
 * stay. An atom among continuous data has a close neighbour, and so stays an atom.
 *
 * @param sorted In ascending or descending order, which the result keeps.
 * @example
 * ```ts
 * import { spreadTies } from '@paretian/order-stats';
 *
 * spreadTies([1, 2, 2, 3, 7]); // Float64Array [1, 1.75, 2.25, 3, 7]
 * ```
 */
export function spreadTies(sorted: ArrayLike<number>): Float64Array {
  const spread = Float64Array.from(sorted);
  const { length } = sorted;
  const direction = Math.sign(sorted[length - 1] - sorted[0]);
  for (let start = 0, end = 1; start < length; start = end++) {
    const value = sorted[start];
    while (end < length && sorted[end] === value) end++;
    const count = end - start;
    if (count === 1) continue;
    const before = start > 0 ? Math.abs(value - sorted[start - 1]) : Infinity;
    const after = end < length ? Math.abs(sorted[end] - value) : Infinity;
    const width = Math.min(before, after);
    if (width === Infinity) continue;
    for (let i = 0; i < count; i++)
      spread[start + i] += direction * width * ((i + 0.5) / count - 0.5);
  }
  return spread;
}
