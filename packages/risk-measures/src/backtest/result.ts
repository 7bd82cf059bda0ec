import type { EstimatorSpec, ResolvedOptions, Warning } from '@paretian/core';
import type { ChristoffersenTest } from './christoffersen.js';
import type { KupiecTest } from './kupiec.js';
import type { backtestOptions } from './options.js';
import type { BacktestFailure } from './track.js';
import type { ShortfallTest } from './shortfall-test.js';
import type { TrafficLight } from './traffic-light.js';

/** How the expected shortfall did in a backtest. */
export interface ShortfallBacktest extends Omit<ShortfallTest, 'warnings'> {
  /** The mean expected shortfall. */
  meanForecast: number;
  /**
   * The mean Fissler-Ziegel score (FZ0) of the value at risk and the shortfall together. The true
   * pair makes it least on average. It is left out unless every shortfall is positive.
   */
  score?: number;
}

/** What {@link backtest} returns: plain data. */
export interface Backtest {
  /** The resolved options. */
  options: ResolvedOptions<
    Pick<
      typeof backtestOptions,
      'estimator' | 'window' | 'refitEvery' | 'filter' | 'tail' | 'probability'
    >,
    number,
    EstimatorSpec
  > &
    Partial<ResolvedOptions<typeof backtestOptions, number, EstimatorSpec>>;
  /** The size of the data. The values after the first `window` are forecast. */
  n: number;
  /** How many windows were fitted, failures included. */
  fits: number;
  /** How many periods have no forecast. */
  missing: number;
  /** With `variance: 'auto'`: in how many fits each model was chosen, from that window alone. */
  variances?: Partial<Record<'garch' | 'gjr' | 'aparch', number>>;
  /** The count of exceedances, and the test of their rate. */
  kupiec: KupiecTest;
  /** The tests of their clustering. */
  christoffersen: Omit<ChristoffersenTest, 'warnings'>;
  /** The Basel zone of the last 250 periods, and of the worst 250. Older stored results lack it. */
  trafficLight?: TrafficLight;
  /** Under a loss model: the test and the score of its expected shortfall. */
  shortfall?: ShortfallBacktest;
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
  /**
   * Position i is about the value at index `window + i`, or with a horizon about the i-th sum after
   * the window, dated by its last value. No forecast is NaN, and then `null`.
   */
  series: {
    /** The values, negated if they are returns. */
    losses: Float64Array;
    /** The value at risk of each period. */
    forecasts: Float64Array;
    /** Under a loss model: the expected shortfall of each period. */
    shortfalls?: Float64Array;
    /** Whether the loss was strictly above its forecast. */
    exceedances: (boolean | null)[];
    /** If the data have dates: when each period was, in milliseconds since 1970. */
    times?: Float64Array;
  };
}
