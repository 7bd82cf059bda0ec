import type { Estimate, Observations } from '@paretian/core';
import { normalCriticalValue } from '@paretian/numerics';

/** From fewer years than this, the spread of their counts says too little. */
const FEWEST_YEARS = 5;

/**
 * The variance of the logarithm of the rate of rows: that of a Poisson count, or more where the
 * counts vary more from year to year.
 */
export function logRateVariance({ n, times, counts }: Observations, years: number): number {
  const parts = Math.min(Math.round(years), n);
  if (!times || parts < FEWEST_YEARS) return 1 / n;
  const first = times.reduce((a, b) => Math.min(a, b));
  const length = times.reduce((a, b) => Math.max(a, b)) - first;
  if (length === 0) return 1 / n;
  const totals = new Float64Array(parts);
  times.forEach((time, row) => {
    totals[Math.min(parts - 1, Math.floor((parts * (time - first)) / length))] +=
      counts?.[row] ?? 1;
  });
  const mean = n / parts;
  const variance = totals.reduce((sum, total) => sum + (total - mean) ** 2, 0) / (parts - 1);
  return Math.max(1, variance / mean) / n;
}

/** A figure for each loss times their rate. Their relative errors add in squares, on each side. */
export function timesRate(figure: Estimate, rate: number, logVariance: number): Estimate {
  const { value, interval } = figure;
  if (!interval) return { value: rate * value };
  const ofRate = normalCriticalValue(interval.confidence) * Math.sqrt(logVariance);
  const endOf = (end: number, sign: number) =>
    value > 0
      ? rate * value * Math.exp(sign * Math.hypot(Math.log(Math.max(0, end) / value), ofRate))
      : rate * end * Math.exp(sign * ofRate);
  const [lower, upper] = [endOf(interval.lower, -1), endOf(interval.upper, 1)];
  const { confidence, method } = interval;
  return {
    value: rate * value,
    interval: { lower, upper, confidence, method: `${method}-and-rate` },
  };
}
