import type { Control } from '@paretian/core';

/** Small enough to stay in the cache while every lag reads it. */
const BLOCK = 4096;

/** Σ xₜ xₜ₋ₕ for h = 1, …, lags. */
export function laggedProducts(series: Float64Array, lags: number, control: Control): number[] {
  const sums = new Array<number>(lags).fill(0);
  for (let start = 0; start < series.length; start += BLOCK) {
    control.signal?.throwIfAborted();
    const end = Math.min(series.length, start + BLOCK);
    for (let lag = 1; lag <= lags; lag++) {
      let sum = 0;
      for (let t = Math.max(start, lag); t < end; t++) sum += series[t] * series[t - lag];
      sums[lag - 1] += sum;
    }
  }
  return sums;
}
