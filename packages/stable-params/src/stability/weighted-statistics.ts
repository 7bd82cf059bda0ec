import type { WeightedValues } from '../likelihood/model.js';
import { depthOf } from './log-odds.js';

/**
 * The mean of −ln(S(x)/S(u)) over the k outermost of weighted values. A weight stands for values that
 * are spread by the law, so S falls with the rank within the one that holds u.
 */
export function weightedExcessDepth(
  { values, counts }: WeightedValues,
  logOdds: (y: number) => number,
  k: number,
  sign: 1 | -1,
): number {
  let [sum, passed] = [0, 0];
  for (let row = sign > 0 ? values.length - 1 : 0; ; row -= sign) {
    const [depth, count] = [depthOf(sign * logOdds(values[row])), counts[row]];
    if (passed + count > k) {
      const depthAt = (rank: number) => depth + Math.log((passed + count / 2) / rank);
      return (sum + (k - passed) * depthAt((passed + k) / 2)) / k - depthAt(k + 0.5);
    }
    sum += count * depth;
    passed += count;
  }
}

/** A² of weighted values. If each stands for a stretch, the part that is due to its step is taken off. */
export function weightedAndersonDarling(
  { values, counts }: WeightedValues,
  logOdds: (y: number) => number,
  n: number,
  isSpread: boolean,
): number {
  let [sum, passed] = [0, 0];
  values.forEach((value, row) => {
    const [odds, count] = [logOdds(value), counts[row]];
    const rank = passed + count / 2;
    sum += count * (2 * depthOf(odds) - ((2 * rank) / n) * odds - 1);
    if (isSpread && count > 1) sum -= (count ** 3 - count) / (12 * rank * (n - rank));
    passed += count;
  });
  return Math.max(sum, 0);
}
