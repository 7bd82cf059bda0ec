import {
  formatTime,
  ParetianError,
  plainSampleOf,
  type Observations,
  type Sample,
} from '@paretian/core';
import type { Settings } from './options.js';

/** The checked data of a backtest. */
export interface Series {
  readonly values: Float64Array;
  readonly times: ArrayLike<number> | undefined;
}

export function seriesOf(
  data: ArrayLike<number> | Sample | Observations,
  { window, horizon = 1 }: Settings,
): Series {
  const { values, n } = plainSampleOf('backtest', data);
  const times = 'times' in data ? data.times : undefined;
  if (times) checkOrder(times);
  if (n >= window + horizon) return { values, times };
  throw new ParetianError(
    'invalid-data',
    `A backtest needs ${horizon > 1 ? `${horizon} ` : ''}more values than its window of ${window}, but there are ${n}. ` +
      'Give a longer series.',
    { advice: [{ option: 'window', text: 'Or use a shorter window.' }] },
  );
}

/** The loss of each period after the first window, and the time at which it ends. */
export function outcomesOf({ values, times }: Series, { window, tail, horizon = 1 }: Settings) {
  const length = Math.floor((values.length - window) / horizon);
  const end = (period: number) => window + (period + 1) * horizon;
  const losses = Float64Array.from({ length }, (_, period) => {
    const sum = values.subarray(end(period - 1), end(period)).reduce((a, b) => a + b);
    return tail === 'upper' ? sum : 0 - sum;
  });
  return { losses, tested: times && losses.map((_, period) => times[end(period) - 1]) };
}

/** A window out of order would forecast from the future. */
function checkOrder(times: ArrayLike<number>): void {
  for (let i = 1; i < times.length; i++) {
    if (times[i] >= times[i - 1]) continue;
    const message =
      `A backtest needs the oldest value first, but ${formatTime(times[i])} at index ${i} ` +
      `follows ${formatTime(times[i - 1])}. Sort the observations by their times.`;
    throw new ParetianError('invalid-data', message, { indices: [i] });
  }
}
