import {
  createSample,
  ParetianError,
  type Control,
  type AnyData,
  type Result,
  type ResultOf,
  type Tail,
} from '@paretian/core';
import { discretePowerLaw } from '@paretian/tail-index';
import type { TailReading } from './tail-reading/read-tail.js';

type CountFit = ResultOf<typeof discretePowerLaw>;

/** Counts have half of their positive values at or below this. Larger ones pass for continuous. */
const SMALL_COUNT = 30;
/** A power law that starts further out gains nothing from being discrete. */
const LARGEST_X_MIN = 100;
/** A shorter tail cannot show that it is a power law. */
const LEAST_TAIL = 50;
/** Over a shorter range, from xMin to the largest value, a light tail can pass for a power law. */
const LEAST_SPAN = 5;
/** A power law that holds for this many values, and this share of them, is no lognormal's far end. */
const BROAD_TAIL = { count: 500, share: 0.5 };

/** How many values are positive, if the data are whole numbers with many ties at small values. */
function positiveCountOf(data: AnyData): number | undefined {
  if (typeof data !== 'object' || (data as unknown) === null) return undefined;
  if ('form' in data && data.form !== 'sample' && data.form !== 'observations') return undefined;
  if (['censored', 'upper', 'truncatedAt'].some((field) => field in data)) return undefined;
  const values = 'form' in data ? data.values : data;
  const counts = 'counts' in data ? data.counts : undefined;
  let [positive, small] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isInteger(value) || value < 0) return undefined;
    const count = value > 0 ? (counts?.[i] ?? 1) : 0;
    positive += count;
    if (value <= SMALL_COUNT) small += count;
  }
  return positive >= LEAST_TAIL && 2 * small >= positive ? positive : undefined;
}

interface Cut {
  readonly tail?: string;
  readonly center?: number;
  readonly confidence?: number;
  readonly k?: unknown;
  readonly threshold?: number;
}

/**
 * The discrete power law, for the upper tail of counts that give no reason to doubt one. A given
 * count k or threshold moves xMin. A rule for k is left to the estimators that it was made for.
 */
export function countTailIndex(data: AnyData, cut: Cut, control: Control): CountFit | undefined {
  const { tail = 'upper', center = 0, confidence, k, threshold } = cut;
  const isRule = k !== undefined && !(Number.isInteger(k) && Number(k) > 0);
  const isCutTwice = k !== undefined && threshold !== undefined;
  if (tail !== 'upper' || center !== 0 || isRule || isCutTwice) return undefined;
  const positive = positiveCountOf(data);
  if (positive === undefined || Number(k) > positive) return undefined;
  try {
    const fit = discretePowerLaw.estimate(data, { confidence }, control);
    if (fit.warnings.length > 0 || (fit.k ?? 0) < LEAST_TAIL) return undefined;
    const start = fit.estimates.xMin.value;
    if (start > LARGEST_X_MIN || kthLargest(data, 1) < LEAST_SPAN * start) return undefined;
    if (k === undefined && threshold === undefined) return fit;
    const xMin = threshold === undefined ? kthLargest(data, Number(k)) : Math.floor(threshold) + 1;
    return discretePowerLaw.estimate(data, { confidence, xMin: Math.max(1, xMin) }, control);
  } catch (error) {
    if (error instanceof ParetianError) return undefined;
    throw error;
  }
}

function kthLargest(data: AnyData, k: number): number {
  return ('tail' in data ? data : createSample(data as ArrayLike<number>)).tail().threshold(k - 1);
}

/**
 * The reading of a tail, made to agree with a discrete power law where that gives its index. The
 * continuous fits behind the plain reading mistake the steps between small counts for a shape.
 */
export function readingOfCounts(
  reading: TailReading,
  fit: Result | undefined,
  tail: Tail,
): TailReading {
  const interval = fit?.estimates.alpha?.interval;
  if (fit?.estimator !== discretePowerLaw.name || !interval) return reading;
  const { k = 0, warnings } = fit;
  const isDoubted = warnings.some(({ code }) => code === 'doubtful-power-law');
  if (isDoubted || reading.capped > 0 || k < LEAST_TAIL) return reading;
  const mayBeLognormal = k < BROAD_TAIL.count || k < BROAD_TAIL.share * tail.positiveCount;
  const momentOf = (order: number) => {
    if (interval.lower > order) return 'finite';
    return interval.upper < order && !mayBeLognormal ? 'infinite' : 'inconclusive';
  };
  const moments = { mean: momentOf(1), variance: momentOf(2) } as const;
  return { ...reading, ...moments, kind: 'heavy', secondPopulation: 0, mayBeLognormal };
}
