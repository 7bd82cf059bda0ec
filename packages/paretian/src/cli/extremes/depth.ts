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
  if (Math.max(largest.length, smallest.length) === n) return false;
  if (result.warnings.some(({ code }) => SHORT_SIGHTED.has(code))) return true;
  const figures = ({ k, tails, estimates }: Result) => serialize({ k, tails, estimates });
  try {
    const ends = { largest: lengthened(largest, n), smallest: lengthened(smallest, n) };
    return figures(estimate({ form: 'extremes', n, ...ends })) !== figures(result);
  } catch (error) {
    if (error instanceof ParetianError) return true;
    throw error;
  }
}

function lengthened(end: ArrayLike<number>, n: number): Float64Array {
  if (end.length === 0) return new Float64Array(0);
  const longer = new Float64Array(Math.min(n, end.length + PROBE)).fill(end[end.length - 1]);
  longer.set(end);
  return longer;
}
