import { createSample } from '@paretian/core';

/** Two series on the scale of their ranks, where a small depth is extreme. */
export interface RankedPair {
  readonly first: Float64Array;
  readonly second: Float64Array;
  /** The greater depth of each row: both series are at least so extreme there. */
  readonly joint: Float64Array;
}

/** How the errors are found. */
export interface Precision {
  readonly confidence: number;
  readonly isSerial: boolean;
  /** The standard errors on each side of an interval. */
  readonly critical: number;
}

/** Each value's rank from the extreme end, which is (n + 1)(1 - U). Ties share their mean rank. */
export function depthsOf(values: Readonly<Float64Array>, tail: 'upper' | 'lower'): Float64Array {
  const n = values.length;
  const sorted = createSample(values).sorted();
  function countBelow(value: number, orEqual: boolean): number {
    let [low, high] = [0, n];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < value || (orEqual && sorted[middle] === value)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return values.map((value) => {
    const rank = (countBelow(value, false) + countBelow(value, true) + 1) / 2;
    return tail === 'lower' ? rank : n + 1 - rank;
  });
}

export function pairOf(first: Float64Array, second: Float64Array): RankedPair {
  const joint = new Float64Array(first.length);
  for (let t = 0; t < joint.length; t++) joint[t] = Math.max(first[t], second[t]);
  return { first, second, joint };
}

/** Ties up to this many move a count of extremes by far less than its error. */
export const harmlessTies = (count: number) => 2 + Math.sqrt(count) / 4;

/** The rows that are less deep than `cut`, in each series and in both. */
export function regionOf({ first, second, joint }: RankedPair, cut: number) {
  let [inFirst, inSecond, count, logExcess, boundByFirst] = [0, 0, 0, 0, 0];
  for (let t = 0; t < joint.length; t++) {
    if (first[t] < cut) inFirst++;
    if (second[t] < cut) inSecond++;
    if (joint[t] >= cut) continue;
    count++;
    logExcess += Math.log(cut / joint[t]);
    boundByFirst += (1 + Math.sign(first[t] - second[t])) / 2;
  }
  // Both are drawn a little towards 1/2, so that they exist for a region with hardly a row.
  const eta = Math.min(1, (logExcess + 0.5) / (count + 1));
  const share = (boundByFirst + 1) / (count + 2);
  // How many joint extremes are gained when one series' cut moves by one rank. Where their number
  // grows as cut^(1/eta), the two slopes add up to this, and split as the rows that each bounds.
  const slope = count / (cut * eta);
  const slopes = [Math.min(1, slope * share), Math.min(1, slope * (1 - share))] as const;
  return { inFirst, inSecond, count, logExcess, eta, slopes };
}
