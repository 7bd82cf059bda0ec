import {
  createObservations,
  createSample,
  ParetianError,
  type Control,
  type Observations,
  type Sample,
  type Tail,
} from '@paretian/core';
import { spreadTies } from '@paretian/order-stats';
import { checkTailFit, truncatedHill } from '@paretian/tail-index';
import type { DefaultTailIndexOptions } from './default-tail-index.js';
import { readTail } from './tail-reading/read-tail.js';

type Values = Sample | Observations;

/** The shares of the values beyond the center that are tried as k. */
const SHARES = [1, 1 / 2, 1 / 4, 1 / 8];
const MOST_K = 1e6;

/**
 * The truncated Pareto fit for a tail that is read as a power law that ends; nothing for any other.
 * The choice is made on the whole data, so that parts of them are fitted in the same way.
 */
export function cutOffIndex(whole: Values, side: 'upper' | 'lower', center: number) {
  const tail = whole.tail({ tail: side, center });
  if (tail.incomplete) return undefined;
  const { kind, capped, wild } = readTail(tail);
  if (kind !== 'cut-off' || capped > 0) return undefined;
  const [sign, end] = [side === 'upper' ? 1 : -1, tail.threshold(wild)];
  const isTame = (value: number) => sign * value - sign * center <= end;
  function tamed(data: Values): Values {
    if (wild === 0) return data;
    if (data.form === 'sample') return createSample(data.values.filter(isTame));
    const counts = data.values.map((value, row) => +isTame(value) * (data.counts?.[row] ?? 1));
    return createObservations({ values: data.values, counts });
  }
  return (data: Values, options: DefaultTailIndexOptions, control: Control) => {
    const kept = tamed(data);
    const isFree = options.k === undefined && options.threshold === undefined;
    const k = isFree ? deepestFitting(kept, options) : options.k;
    return truncatedHill.estimate(kept, { ...options, k }, control);
  };
}

/** The cut leaves little range for the index, so k is the deepest at which the fit passes its checks. */
function deepestFitting(data: Values, options: DefaultTailIndexOptions): number | undefined {
  const tail = data.tail(options);
  const most = Math.min(MOST_K, tail.positiveCount - 1);
  let shallowest: number | undefined;
  for (const share of SHARES) {
    try {
      const k = Math.floor(share * most);
      const { gamma } = truncatedHill.estimate(data, { ...options, k }).estimates;
      shallowest = k;
      if (fits(tail, k, gamma.value)) break;
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
    }
  }
  return shallowest;
}

/** The largest value stands for the endpoint, so it is no part of the check. */
function fits(tail: Tail, k: number, gamma: number): boolean {
  const [lost, ...shares] = spreadTies(tail.logExcesses(k)).map((excess) =>
    Math.exp(-excess / gamma),
  );
  return checkTailFit(shares.map((share) => (share - lost) / (1 - lost))) === undefined;
}
