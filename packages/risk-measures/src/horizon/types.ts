import type { Estimate, Warning } from '@paretian/core';
import type { FilterSummary } from '../filtered/with-filter.js';

/** How the law of a sum of steps was found. */
export interface HorizonMethod {
  /** How many steps are summed. */
  steps: number;
  /** Paths through a filter, paths of independent steps, or the exact law of a stable sum. */
  method: 'filtered-paths' | 'independent-paths' | 'stable-sum';
  /** The same in a sentence or two, for people. */
  basis: string;
  /** The seed of the paths, if there are any. */
  seed?: number;
}

/** What stands beside a figure for a sum of steps. */
export interface HorizonAsides {
  /** The figure of one step times the square root of the horizon, for comparison only. */
  squareRootOfTime: number;
  /** How many paths were simulated, if any. */
  paths?: number;
  /** The standard error that comes from the paths alone. More paths lessen it. */
  monteCarloError?: number;
}

/** A figure for a sum of steps. Its interval holds the errors of the fit and of the paths. */
export interface HorizonEstimate extends Estimate, HorizonAsides {}

/** What {@link horizonRisk} returns. */
export interface HorizonRisk extends HorizonMethod {
  /** The figures at each probability, in the order given. A loss is positive. */
  figures: {
    /** The probability that the loss of the sum stays below the value at risk. */
    probability: number;
    /** Left out if there is none, and then a warning says why. */
    valueAtRisk?: HorizonEstimate;
    /** The same for the mean loss beyond it. */
    expectedShortfall?: HorizonEstimate;
  }[];
  /** The filter of the paths, if there is one. */
  filter?: FilterSummary;
  /** What to know before trusting the figures. */
  warnings: Warning[];
}
