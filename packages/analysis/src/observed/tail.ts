import {
  ParetianError,
  type Control,
  type Observations,
  type Sample,
  type Tail,
} from '@paretian/core';
import { hill, scanThresholds } from '@paretian/tail-index';
import {
  defaultTailIndex,
  type DefaultTailIndex,
  type DefaultTailIndexOptions,
} from '../default-tail-index.js';
import { readTail, type TailReading } from '../tail-reading/read-tail.js';
import type { MomentFinding } from '../types.js';
import { depthOf, extremesOf, isTable } from './rows.js';

type Side = 'upper' | 'lower';

/** Whether the extremes are recorded as they were. One truncation point for all does not touch them. */
function hasPlainExtremes(data: Observations): boolean {
  const { values, truncatedAt } = data;
  if (data.censored ?? data.upper) return false;
  const least = values.reduce((a, b) => Math.min(a, b));
  return isTable(data) || truncatedAt?.every((level) => level <= least) === true;
}

/** The default tail index where it applies, and otherwise Hill's over 2√n uncensored extremes. */
export function observedTailIndex(
  data: Observations,
  options: DefaultTailIndexOptions,
  control: Control,
): DefaultTailIndex {
  if (data.spans) return defaultTailIndex(data, options, control);
  if (hasPlainExtremes(data)) return defaultTailIndex(extremesOf(data), options, control);
  const isFree = options.k === undefined && options.threshold === undefined;
  const { n, incomplete } = data.tail(options);
  const usual = Math.round(Math.min(2 * Math.sqrt(n), n / 5));
  const k = Math.min(n - 1, incomplete?.depthOf(usual) ?? usual);
  const fit = hill.estimate(data, isFree ? { ...options, k } : options, control);
  const message =
    "This is Hill's estimate with no correction for bias, which its interval leaves out.";
  return { ...fit, warnings: [...fit.warnings, { code: 'uncorrected', message }] };
}

/** A fit repeats each counted extreme, so it takes less than a tenth of a huge table. */
export const shapeCut = (data: Sample | Observations) =>
  'counts' in data && data.n > 1e7 ? { k: 1e6 } : {};

/** A heavy tail has a gamma that is estimated above this; a light one has it surely below the next. */
const GAMMA = { heavy: 0.1, light: 0.2, lightEstimate: 0.05 };

/**
 * Reads a tail from the likelihood of its censored fits. They show less than plain extremes do, so a
 * moment is never found to be infinite, and a lognormal tail never ruled out.
 */
export function readObservedTail(data: Observations, side: Side, center: number): TailReading {
  const tail = data.tail({ tail: side, center });
  if (data.spans) return readTail(tail);
  if (hasPlainExtremes(data)) {
    const size = depthOf(data);
    return readTail({ ...tail, size, positiveCount: Math.min(size, tail.positiveCount) });
  }
  const likely = likelyFits(tail);
  const gammas = likely.flatMap((fit) => fit.region(0.9).map(({ gamma }) => gamma));
  const [least, most] =
    gammas.length > 0 ? [Math.min(...gammas), Math.max(...gammas)] : [-Infinity, Infinity];
  const isHeavy = least > 0 && likely.every(({ gamma }) => gamma > GAMMA.heavy);
  const isLight = most < GAMMA.light && likely.every(({ gamma }) => gamma < GAMMA.lightEstimate);
  const momentOf = (order: number): MomentFinding => (most < 1 / order ? 'finite' : 'inconclusive');
  return {
    side,
    kind: isHeavy ? 'heavy' : isLight ? 'light' : 'unclear',
    reach: tail.threshold(0),
    capped: 0,
    wild: 0,
    secondPopulation: 0,
    mayBeLognormal: true,
    mean: momentOf(1),
    variance: momentOf(2),
  };
}

/** The generalized Pareto tails that pass their checks, the chosen one last. */
export function likelyFits(tail: Tail) {
  try {
    return scanThresholds(tail).likely;
  } catch (error) {
    if (error instanceof ParetianError) return [];
    throw error;
  }
}
