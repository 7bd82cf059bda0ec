import { medianOfSorted } from '@paretian/core';
import { createFrame } from '../frame.js';
import { exactQuantile, logOdds } from '../quantile.js';

export const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];

/** Five quantiles, at `SHARES`. */
export type Quantiles = readonly number[];

export const standardFrame = (alpha: number, beta: number) =>
  createFrame({ alpha, beta, scale: 1, location: 0, parameterization: 'S0' });

export function lawQuantiles(alpha: number, beta: number): Quantiles {
  const frame = standardFrame(alpha, beta);
  return SHARES.map((share) => exactQuantile(frame, logOdds(share)));
}

/** The i-th smallest value stands at (i − ½)/n. The two halves mirror each other to the last bit. */
export function sampleQuantiles(ascending: Float64Array): Quantiles {
  const last = ascending.length - 1;
  const pairAt = (twentieths: number) => {
    const position = (twentieths * ascending.length - 10) / 20;
    const i = Math.floor(position);
    const between = (from: number, to: number) => from + (position - i) * (to / 2 - from / 2) * 2;
    return [
      between(ascending[i], ascending[i + 1]),
      between(ascending[last - i], ascending[last - i - 1]),
    ];
  };
  const [[low, high], [lowQuartile, highQuartile]] = [pairAt(1), pairAt(5)];
  const median = medianOfSorted(ascending);
  return [low, lowQuartile, median, highQuartile, high];
}

/** Halved, because the difference of two finite numbers can overflow. */
export const halfGap = (q: Quantiles, from: number, to: number) => q[to] / 2 - q[from] / 2;

/** The logarithm of McCulloch's ν_α, which is nearly straight in 1/alpha. */
export const spreadOf = (q: Quantiles) => Math.log(halfGap(q, 0, 4) / halfGap(q, 1, 3));

/** 2 artanh of McCulloch's ν_β, which keeps its digits where ν_β is all but 1. */
export function skewOf(q: Quantiles): number {
  const [left, right] = [halfGap(q, 0, 2), halfGap(q, 2, 4)];
  return right >= left ? Math.log(right / left) : -Math.log(left / right);
}
