import { ParetianError, serialize, type Extremes, type Result } from '@paretian/core';

/** The warnings by which a rule for k says that it has not seen enough. */
const SHORT_SIGHTED = new Set(['narrow-search', 'count-assumed']);
/** Enough to raise a cap on k, also where k counts groups of five values. */
const PROBE = 16;

/**
 * Whether the whole sample might give another result. An estimator caps its defaults at what it is
 * given, so it is run again on ends that go on a little further: only a cap makes that matter.
 */
export function dependsOnDepth(
  result: Result,
  { n, largest, smallest }: Extremes,
  estimate: (data: Extremes) => Result,
): boolean {
  const held = Math.max(largest.length, smallest.length);
  if (held === n) return false;
  if ((result.k ?? 0) >= held) return true;
  if (result.warnings.some(({ code }) => SHORT_SIGHTED.has(code))) return true;
  const figures = ({ k, tails, estimates }: Result) => serialize({ k, tails, estimates });
  const [low, high] = [largest[largest.length - 1], smallest[smallest.length - 1]];
  const { center = 0 } = result.options as { center?: number };
  // The next values may be as extreme as the last known ones, or may already have reached the center.
  const fillings = [
    [low, high],
    [Math.min(low, center), Math.max(high, center)],
  ];
  try {
    return fillings.some(([below, above]) => {
      const ends = {
        largest: lengthened(largest, n, below),
        smallest: lengthened(smallest, n, above),
      };
      return figures(estimate({ form: 'extremes', n, ...ends })) !== figures(result);
    });
  } catch (error) {
    if (error instanceof ParetianError) return true;
    throw error;
  }
}

function lengthened(end: ArrayLike<number>, n: number, filling: number): Float64Array {
  if (end.length === 0) return new Float64Array(0);
  const longer = new Float64Array(Math.min(n, end.length + PROBE)).fill(filling);
  longer.set(end);
  return longer;
}
