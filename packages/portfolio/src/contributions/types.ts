/** What the split of a risk figure rests on. */
export type ContributionMethod = 'tail-days' | 'normal' | 'student';

/** Which figure to split, and how. */
export interface ContributionOptions {
  /** The expected shortfall by default. */
  readonly measure?: 'valueAtRisk' | 'expectedShortfall';
  /** 0.99 by default. */
  readonly probability?: number;
  /** The side of the losses: the lower by default. */
  readonly tail?: 'lower' | 'upper';
  /** The worst steps by default; or the covariances, or a multivariate Student fit. */
  readonly method?: ContributionMethod;
  /** The figure that the contributions add up to. By default it is the method's own. */
  readonly total?: number;
  /** How many steps the loss in `total` is summed over: 1 by default. */
  readonly horizon?: number;
  /**
   * Whether the split is for the next step, by filtered historical simulation: each holding's returns
   * are scaled to its own current volatility, an exponentially weighted one. False by default.
   */
  readonly filtered?: boolean;
}

/** What one holding adds to a risk figure. */
export interface HoldingContribution {
  /** The holding. */
  name: string;
  /** Its weight. */
  weight: number;
  /** In the unit of the total. It is negative for a hedge. */
  value: number;
  /** The error of the split, with the total taken as known. */
  standardError: number;
  /** Its fraction of the total. There is none where the contributions all but cancel. */
  share?: number;
  /** The standard error of that fraction. */
  shareStandardError?: number;
}

/** One risk figure, split among the holdings. */
export interface RiskContributions {
  /** The risk measure. */
  measure: 'valueAtRisk' | 'expectedShortfall';
  /** Its probability. */
  probability: number;
  /** How many steps the loss is summed over. */
  horizon: number;
  /** The figure, which the contributions add up to. A loss is positive. */
  total: number;
  /** The method that was used: `tail-days` where a Student fit cannot be had. */
  method: ContributionMethod;
  /** What the split rests on, for people. */
  basis: string;
  /** In the order of the weights. */
  holdings: HoldingContribution[];
}
