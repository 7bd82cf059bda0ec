import {
  formatTime,
  ParetianError,
  plainOptions,
  plainSampleOf,
  type Control,
  type EstimatorSpec,
  type Observations,
  type ResolvedOptions,
  type Sample,
  type Warning,
} from '@paretian/core';
import { christoffersenTest, type ChristoffersenTest } from './christoffersen.js';
import { kupiecTest, type KupiecTest } from './kupiec.js';
import { resolveSettings, type BacktestOptions, type backtestOptions } from './options.js';
import { roll, type BacktestFailure } from './roll.js';
import { failureWarnings, measureWarnings, sizeWarnings, tallyWarnings } from './warnings.js';

/** What {@link backtest} returns: plain data. */
export interface Backtest {
  /** The resolved options. */
  options: ResolvedOptions<typeof backtestOptions, number, EstimatorSpec>;
  /** The size of the data. The last n − `window` periods are forecast. */
  n: number;
  /** How many windows were fitted, failures included. */
  fits: number;
  /** How many periods have no forecast. */
  missing: number;
  /** The count of exceedances, and the test of their rate. */
  kupiec: KupiecTest;
  /** The tests of their clustering. */
  christoffersen: Omit<ChristoffersenTest, 'warnings'>;
  /** The mean value at risk. */
  meanForecast: number;
  /** The mean of (p − 1{loss ≤ VaR})(loss − VaR). The true quantile makes it least on average. */
  quantileScore: number;
  /** The windows with no answer. */
  failures: BacktestFailure[];
  /** About the test as a whole, and a tally of those of the fits. */
  warnings: Warning[];
  /** If the data have dates: those of the test, in UTC, such as `2020-03-16`. */
  dates?: {
    /** The first period after the first window. */
    first: string;
    /** The last period. */
    last: string;
    /** The periods whose loss was above its forecast. */
    exceedances: string[];
  };
  /** Position i is about the value at index `window + i`. No forecast is NaN, and then `null`. */
  series: {
    /** The values, negated if they are returns. */
    losses: Float64Array;
    /** The value at risk of each period. */
    forecasts: Float64Array;
    /** Whether the loss was strictly above its forecast. */
    exceedances: (boolean | null)[];
    /** If the data have dates: when each period was, in milliseconds since 1970. */
    times?: Float64Array;
  };
}

/**
 * A rolling backtest of a value at risk. Each period's forecast comes from earlier values alone;
 * the losses that exceed it go to {@link kupiecTest} and {@link christoffersenTest}. With
 * `filter: 'garch'` the forecast is conditional, from the mean, the next volatility and the
 * residuals $Z$ of a GARCH(1,1) fit to the losses:
 *
 * ```math
 * \mathrm{VaR}_t = \mu + \sigma_t \, \mathrm{VaR}(Z)
 * ```
 *
 * Source: McNeil and Frey (2000), for the conditional forecast.
 *
 * @param data In time order, oldest first: values, or observations that hold no more than dates.
 * @param control Progress counts fits.
 * @throws `invalid-data` if the data do not outlast the window, and the first window's error if no
 * window has an answer.
 * @example
 * ```ts
 * import { backtest, valueAtRisk } from '@paretian/risk-measures';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.7, scale: 0.01 }).sample(1500, { seed: 1 });
 * const estimator = valueAtRisk.with({ model: 'gpd' });
 * const { kupiec } = backtest(returns, { estimator, tail: 'lower', window: 500, refitEvery: 50 });
 * kupiec.observed; // 9
 * kupiec.exactPValue; // 0.7599…
 * ```
 */
export function backtest(
  data: ArrayLike<number> | Sample | Observations,
  options: BacktestOptions = {},
  control: Control = {},
): Backtest {
  const settings = resolveSettings(options);
  const { estimator, window, tail, probability } = settings;
  const { values, n } = plainSampleOf('backtest', data);
  const times = 'times' in data ? data.times : undefined;
  if (times) checkOrder(times);
  if (n <= window) {
    throw new ParetianError(
      'invalid-data',
      `A backtest needs more values than its window of ${window}, but there are ${n}. ` +
        'Give a longer series.',
      { advice: [{ option: 'window', text: 'Or use a shorter window.' }] },
    );
  }

  const { forecasts, fits, failures, warnings } = roll(values, settings, control);
  if (times) for (const failure of failures) failure.date = formatTime(times[failure.index]);
  const missing = failures.reduce((sum, { periods }) => sum + periods, 0);
  if (missing === forecasts.length) {
    const [{ code, message }] = failures;
    throw new ParetianError(code, `No window of ${window} values has an answer. ${message}`);
  }

  const losses = values.slice(window).map((value) => (tail === 'upper' ? value : 0 - value));
  const exceedances = Array.from(forecasts, (risk, i) =>
    Number.isNaN(risk) ? null : losses[i] > risk,
  );
  const kupiec = kupiecTest(exceedances, { probability });
  const { warnings: caveats, ...christoffersen } = christoffersenTest(exceedances, { probability });
  const meanOf = (term: (risk: number, loss: number) => number) =>
    forecasts.reduce(
      (mean, risk, i) =>
        Number.isNaN(risk) ? mean : mean + term(risk, losses[i]) / kupiec.periods,
      0,
    );
  const tested = times && Float64Array.from(times).slice(window);
  return {
    options: plainOptions(settings) as Backtest['options'],
    n,
    fits,
    missing,
    kupiec,
    christoffersen,
    meanForecast: meanOf((risk) => risk),
    quantileScore: meanOf((risk, loss) => (probability - Number(loss <= risk)) * (loss - risk)),
    failures,
    warnings: [
      ...measureWarnings(estimator, probability),
      ...failureWarnings(failures, fits),
      ...sizeWarnings(kupiec.expected),
      ...caveats,
      ...tallyWarnings(warnings, fits),
    ],
    ...(tested && { dates: datesOf(tested, exceedances) }),
    series: { losses, forecasts, exceedances, ...(tested && { times: tested }) },
  };
}

function datesOf(times: Float64Array, exceedances: readonly (boolean | null)[]) {
  return {
    first: formatTime(times[0]),
    last: formatTime(times[times.length - 1]),
    exceedances: exceedances.flatMap((isAbove, i) => (isAbove ? [formatTime(times[i])] : [])),
  };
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
