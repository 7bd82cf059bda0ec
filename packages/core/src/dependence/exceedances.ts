import type { Sample } from '../inputs/types.js';
import type { Interval } from '../result.js';
import { medianOfSorted } from '../sorted.js';
import { BLOCKS, criticalValue, scatterOf, startOf } from './blocks.js';

/**
 * Limits for a sample quantile, which is too rough a function of the data for a jackknife. The
 * count of values beyond it is smooth: its limits come from how it varies between the blocks, on
 * the log scale, and the order statistics at those counts bound the quantile.
 *
 * @param sign -1 if the quantile is of the negated data.
 */
export function quantileLimits(
  sample: Sample,
  sign: 1 | -1,
  quantile: number,
  confidence: number,
): Pick<Interval, 'lower' | 'upper'> {
  const { n, values } = sample;
  const sorted = sample.sorted();
  const level = sign * quantile;
  const outwards = level >= medianOfSorted(sorted) ? 1 : -1;

  function limit(direction: 1 | -1, isBeyond: (excess: number) => boolean): number {
    const counts = Array.from({ length: BLOCKS }, (_, block) => {
      let count = 0;
      const end = startOf(block + 1, n);
      for (let t = startOf(block, n); t < end; t++) {
        if (isBeyond(outwards * (values[t] - level))) count++;
      }
      return count;
    });
    const total = counts.reduce((sum, count) => sum + count);
    if (total === 0) return quantile;
    const error = Math.sqrt((BLOCKS * scatterOf(counts)) / (BLOCKS - 1));
    const count = total * Math.exp((direction * criticalValue(confidence) * error) / total);
    const depth = Math.min(n, Math.max(1, Math.round(count)));
    return sign * sorted[outwards === 1 ? n - depth : depth - 1];
  }
  // Values tied with the quantile count on the side that widens the interval.
  const ends = [limit(1, (excess) => excess >= 0), limit(-1, (excess) => excess > 0)];
  return { lower: Math.min(...ends), upper: Math.max(...ends) };
}
