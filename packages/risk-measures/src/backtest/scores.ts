import type { Backtest } from './result.js';

type Series = Backtest['series'];

/** The quantile score of each period, NaN where there is no forecast. */
export function quantileScores({ losses, forecasts }: Series, probability: number): Float64Array {
  return forecasts.map((risk, i) => (probability - Number(losses[i] <= risk)) * (losses[i] - risk));
}

/**
 * The score FZ0 of Patton, Ziegel and Chen (2019): the one of Fissler and Ziegel's whose differences
 * do not depend on the unit. It takes a logarithm, so it needs positive shortfalls.
 */
export function fisslerZiegelScores(
  { losses, forecasts, shortfalls }: Series,
  probability: number,
): Float64Array | undefined {
  if (!shortfalls || shortfalls.some((shortfall) => shortfall <= 0)) return undefined;
  return shortfalls.map((shortfall, i) => {
    const excess = Math.max(0, losses[i] - forecasts[i]);
    return (forecasts[i] + excess / (1 - probability)) / shortfall + Math.log(shortfall) - 1;
  });
}

export function meanOfKnown(values: Float64Array): number {
  const known = values.filter((value) => !Number.isNaN(value));
  return known.reduce((mean, value) => mean + value / known.length, 0);
}
