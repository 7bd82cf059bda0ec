import type { Control, Observations, Sample } from '@paretian/core';
import { judge } from './judge.js';
import { resolveSettings, type BacktestOptions } from './options.js';
import type { Backtest } from './result.js';
import { roll } from './roll.js';
import { seriesOf } from './series.js';
import { subjectOf } from './subject.js';

/**
 * A rolling backtest of a value at risk. Each period's forecast comes from earlier values alone;
 * the losses that exceed it go to {@link kupiecTest}, {@link christoffersenTest} and
 * {@link trafficLight}. Under a loss model, the expected shortfall of the same fit goes to
 * {@link shortfallTest}, whichever of the two measures is the `estimator`. With
 * `filter: 'garch'` the forecast is conditional, from the mean, the next volatility and the
 * residuals $Z$ of a GARCH(1,1) fit, or of the model that `variance` and `innovations` name:
 *
 * ```math
 * \mathrm{VaR}_t = \mu + \sigma_t \, \mathrm{VaR}(Z)
 * ```
 *
 * With a `horizon`, a period is the sum of that many values. The sums do not overlap, and each is
 * forecast as {@link horizonRisk} does it, from a fit of its own.
 *
 * Source: McNeil and Frey (2000), for the conditional forecast.
 *
 * @param data In time order, oldest first: values, or observations that hold no more than dates.
 * @param control Progress counts fits.
 * @throws `invalid-data` if the data do not outlast the window, and the first window's error if no
 * window has an answer; `invalid-option` for an estimator whose declared truth is another measure.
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
  const subject = subjectOf(resolveSettings(options));
  const series = seriesOf(data, subject.settings);
  const [track] = roll(series.values, [subject], control);
  return judge(track, series);
}
