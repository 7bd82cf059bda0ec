import type {
  Control,
  Estimate,
  FamilyLaw,
  LawFamily,
  Observations,
  ParameterValues,
  Sample,
  Warning,
} from '@paretian/core';
import type { FitBoundary } from './likelihood/boundaries.js';

/** How the intervals of a fit are made. */
export interface FitIntervalOptions {
  /** The share of samples in which an interval should hold the truth; 0.95 by default. */
  readonly confidence?: number | undefined;
  /**
   * From the profile likelihood, or from the standard errors. `'auto'`, the default, profiles
   * unless the sample is so large that the two agree. A fit on a boundary is always profiled.
   */
  readonly interval?: 'auto' | 'profile' | 'normal' | undefined;
}

/** Options of {@link fitLaw}. */
export interface FitLawOptions extends FitIntervalOptions {
  /** The parameters that are held at a value. All others are fitted. */
  readonly fixed?: Partial<ParameterValues>;
}

/** The covariance of a fit's estimates, from the observed information. */
export interface FitCovariance {
  /** The names of the rows and columns. What is fixed or on a boundary is left out. */
  parameters: string[];
  /** The covariances, in the order of `parameters`. */
  matrix: number[][];
}

/** A fitted law with its uncertainty. Intervals are computed when they are asked for. */
export interface FittedLaw<Made = FamilyLaw> {
  /** The most likely law. Its `parameters` hold the estimates and what was fixed. */
  readonly law: Made;
  /** The log-likelihood of the data under it, with every constant. */
  readonly logLikelihood: number;
  /** The names of the parameters that were fitted. */
  readonly fitted: readonly string[];
  /** The parameters in which the likelihood has no interior maximum. */
  readonly boundaries: readonly FitBoundary[];
  /**
   * Under truncation, the share of the fitted law below the truncation point. With several points,
   * it is the share of all values that went unseen.
   */
  readonly shareBelowTruncation?: number;
  /** What to know before trusting the fit. */
  readonly warnings: readonly Warning[];
  /** Nothing where the likelihood has no peak, or a variance is beyond the range of a number. */
  covariance(): FitCovariance | undefined;
  /** Each numeric parameter, with a standard error and an interval if it was fitted. */
  estimates(options?: FitIntervalOptions): Record<string, Estimate>;
  /** Any smooth function of the law, such as a quantile, with its standard error and interval. */
  estimateOf(measure: (law: Made) => number, options?: FitIntervalOptions): Estimate;
}

/** What a family's own solver found. What it leaves out comes from the general engine. */
export interface Solution {
  /** The parameters of the most likely law. */
  readonly parameters: ParameterValues;
  /** The log-likelihood there. */
  readonly logLikelihood?: number;
  /** The parameters in which the likelihood has no interior maximum; none by default. */
  readonly boundaries?: readonly FitBoundary[];
  /** What to know before trusting the fit. */
  readonly warnings?: readonly Warning[];
  /** The parameters with their standard errors and intervals. */
  readonly estimates?: (options: {
    readonly confidence: number;
    readonly interval: 'auto' | 'profile' | 'normal';
  }) => Partial<Record<string, Estimate>>;
}

/** Finds the maximum for one family, or returns nothing to leave the case to the general search. */
export type Solver<Data = Sample> = (
  data: Data,
  fixed: Partial<ParameterValues>,
  control: Control,
) => Solution | undefined;

/** A family that may bring its own solver. {@link withSolver} gives it one. */
export type FittableFamily = LawFamily & {
  /** Its own way to the maximum. */
  readonly solve?: Solver;
  /** The same for observations that are counted, censored, binned or truncated. */
  readonly solveObservations?: Solver<Observations>;
};
