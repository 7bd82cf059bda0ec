import { findRoot } from '@paretian/numerics';
import type { RankedPair } from './pair.js';

const [LEAST_ETA, MOST_ETA] = [0.01, 10];

/**
 * Eta where a tie tells only a range of ranks. Hill's estimate on their means would be far too high
 * for independent series, so this is the likelihood estimate from the ranges. The error leaves out
 * the ranking, and errs on the wide side. There is none if the ranges do not tell eta.
 */
export function tiedEta({ first, second, joint }: RankedPair, cut: number) {
  const [ofFirst, ofSecond] = [first, second].map((depths) => {
    const sizes = new Map<number, number>();
    for (const depth of depths) if (depth < cut) sizes.set(depth, (sizes.get(depth) ?? 0) + 1);
    return (row: number, side: number) => depths[row] + (side * (sizes.get(depths[row]) ?? 1)) / 2;
  });
  // Each row's log excess lies from `start` to `start + width`, and is exponential with mean eta.
  const ranges = [...joint.keys()]
    .filter((row) => joint[row] < cut)
    .map((row) => {
      const [near, far] = [-1, 1].map((side) =>
        Math.min(cut, Math.max(ofFirst(row, side), ofSecond(row, side))),
      );
      return { start: Math.log(cut / far), width: Math.log(far / near) };
    });
  const scoreAt = (eta: number) =>
    ranges.reduce((sum, { start, width }) => sum + start - width / Math.expm1(width / eta), 0);
  if (
    !ranges.some(({ start }) => start > 1e-9) ||
    !(scoreAt(MOST_ETA) < 0 && scoreAt(LEAST_ETA) > 0)
  ) {
    return undefined;
  }
  const eta = findRoot(scoreAt, LEAST_ETA, MOST_ETA);
  const information = ranges.reduce(
    (sum, { width }) => sum + (width / eta / 2 / Math.sinh(width / eta / 2)) ** 2,
    0,
  );
  return { eta, variance: eta ** 2 / information };
}
