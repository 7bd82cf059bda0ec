import type { Columns, Observations, Times, Warning } from '@paretian/core';

/** The weight of each holding, by name. A `Map` keeps the order of names that look like integers. */
export type Weights = Readonly<Record<string, number>> | ReadonlyMap<string, number>;

/** The prices or returns of one holding. */
export interface HoldingSeries {
  /** NaN stands for a missing value. Without `times`, they are oldest first. */
  readonly values: ArrayLike<number>;
  /** The date of each value, in any order. Either all holdings have dates, or none has. */
  readonly times?: Times;
  /** The line of a file that each value stands on, for messages. */
  readonly lines?: ArrayLike<number>;
}

/** How holdings are combined. */
export interface PortfolioOptions {
  /** Fractions of the capital or amounts of money, negative for a short position; or `'equal'`. */
  readonly weights: Weights | 'equal';
  /**
   * What to make of prices. Without it, the values are returns already. Under `'differences'` the
   * weights are the numbers of units held, and the result is the profit.
   */
  readonly transform?: 'log-returns' | 'simple-returns' | 'differences';
  /**
   * What the values are, if they are returns. They are turned into simple returns, as fractions.
   * By default they are combined as they stand.
   */
  readonly returnsAs?: 'simple' | 'percent' | 'log' | 'log-percent';
}

/** One holding, and what aligning it with the others has cost. */
export interface HoldingSummary {
  /** Its name. */
  readonly name: string;
  /** Its weight. */
  readonly weight: number;
  /** The dates on which it has no value, though another holding has one. */
  readonly missing: number;
  /** Its own values that were left out, since another holding has none on their dates. */
  readonly dropped: number;
}

/** How a portfolio was put together: plain data, for a report. */
export interface PortfolioSummary {
  /** In the order of the weights. */
  readonly holdings: readonly HoldingSummary[];
  /** The sum of the weights. */
  readonly netWeight: number;
  /** The sum of their absolute values. */
  readonly grossWeight: number;
  /** The dates, or the rows, on which every holding has a value. */
  readonly datesUsed: number;
  /** Those on which only some have. */
  readonly datesDropped: number;
  /** What the weights mean, and the unit of a loss, for people. */
  readonly description: string;
}

/** The returns of a portfolio, which any estimator takes, with those of its holdings. */
export interface Portfolio extends Observations {
  /** The simple returns of the holdings, row for row with `values`; or their differences. */
  readonly holdings: Columns;
  /** The weights, and what was left out. */
  readonly summary: PortfolioSummary;
  /** The line of the first holding on which each step ends, where lines were given. */
  readonly lines?: Uint32Array;
  /** What the user should be told: dates that were dropped, or returns that look like percentages. */
  readonly warnings: readonly Warning[];
}
