import { kaplanMeier, ParetianError, type Observations } from '@paretian/core';

/** Enough to draw: the smaller peaks lie close together. */
const MOST_PEAKS = 200;

/**
 * The largest uncensored peaks, each at the return period of its rank. For plain values that is
 * Weibull's position, rank / (k + 1). Equal peaks are one point.
 */
export function plottingPositions(excesses: Observations, threshold: number, ratePerYear: number) {
  try {
    const { values, survival } = kaplanMeier(excesses);
    const { n } = excesses;
    const positions = Array.from(values, (excess, i) => ({
      period: (n + 1) / (ratePerYear * n * (i > 0 ? survival[i - 1] : 1)),
      value: threshold + excess,
    }));
    return positions.slice(-MOST_PEAKS).reverse();
  } catch (error) {
    // Truncation may leave the ranks unknown, where the fit still stands.
    if (error instanceof ParetianError) return [];
    throw error;
  }
}
