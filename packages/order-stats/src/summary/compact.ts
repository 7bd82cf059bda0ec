import { exactRuns, totalOf, type Bin } from './bins.js';

/** With the default extremes, this many bins between them keep a summary under 2 MB as CSV. */
const MOST_BINS = 6000;
/**
 * Joined bins hold at most this share of the values beyond them. A quantile read from such a bin is
 * off by about the square root of the share, in standard errors.
 */
const FINEST_SHARE = 0.0025;
/** They are at most this wide, relative to their distance from 0 and from the median. */
const FINEST_WIDTH = 1 / 16;

/** Joins neighbours between the `keep` exact values at each end, where there are too many. */
export function compact(bins: readonly Bin[], keep: number): readonly Bin[] {
  const [lower, upper] = exactRuns(bins).map((run) => Math.min(run, keep));
  const end = bins.length - upper;
  if (end - lower <= MOST_BINS) return bins;
  const n = totalOf(bins);
  const start = bins.slice(0, lower);
  const outside = totalOf(start);
  let counted = 0;
  const median = bins.find(({ count }) => 2 * (counted += count) >= n)?.low ?? 0;

  function joined(share: number, width: number): Bin[] {
    const middle: Bin[] = [];
    let below = outside;
    let { low, high, count } = bins[lower];
    for (let at = lower + 1; at < end; at++) {
      const bin = bins[at];
      const together = count + bin.count;
      if (
        together <= share * Math.min(below, n - below - together) &&
        bin.high - low <= width * Math.min(gap(low, bin.high, 0), gap(low, bin.high, median))
      ) {
        [high, count] = [bin.high, together];
        continue;
      }
      middle.push({ low, high, count });
      below += count;
      ({ low, high, count } = bin);
    }
    return [...middle, { low, high, count }];
  }

  // The width gives way faster: only data that span hundreds of powers of ten strain it.
  for (let share = FINEST_SHARE, width = FINEST_WIDTH; ; share *= 1.15, width *= 2) {
    const middle = joined(share, width);
    if (middle.length <= MOST_BINS) return [...start, ...middle, ...bins.slice(end)];
  }
}

const gap = (low: number, high: number, point: number) => Math.max(low - point, point - high, 0);
