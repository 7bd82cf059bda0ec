import type { Estimate } from '@paretian/core';

/** What the data suggest of the limit, where both series are ever more extreme. */
export interface TailDependenceVerdict {
  /** Whether the extremes look asymptotically dependent or independent, or the data do not tell. */
  readonly kind: 'dependent' | 'independent' | 'unclear';
  /** The same in words, with the reason. */
  readonly text: string;
}

/** Chi and chi-bar at one level. */
export interface TailDependenceLevel {
  /** The share of each series that is not extreme. */
  readonly level: number;
  /** In how many rows both series are beyond the level. */
  readonly jointCount: number;
  /** The chance that one series is beyond the level, given that the other is. */
  readonly chi: Estimate;
  /** 0 for independent series, and 1 in the limit for asymptotically dependent ones. */
  readonly chiBar: Estimate;
}

/** The tail dependence of two of the columns. */
export interface TailDependencePair extends TailDependenceLevel {
  /** The two columns. */
  readonly names: readonly [string, string];
  /** The coefficient of tail dependence: 1/2 for independence, and 1 for asymptotic dependence. */
  readonly eta: Estimate;
  /** How many joint extremes eta rests on. Ties can move it from the k that was asked for. */
  readonly k: number;
  /** The value of 1/(1 - min(U, V)) beyond which they lie. */
  readonly threshold: number;
  /** What eta would be at this depth under a Gaussian copula with as many joint extremes. */
  readonly gaussianEta: number;
  /** Whether the extremes look asymptotically dependent. */
  readonly verdict: TailDependenceVerdict;
}

/** The details of `tail-dependence`. */
export interface TailDependenceDetails {
  /** The columns, in the order of the matrices. */
  readonly names: readonly string[];
  /** Every pair of columns, with intervals. */
  readonly pairs: readonly TailDependencePair[];
  /** The estimates of each quantity as a symmetric matrix, with 1 on the diagonal. */
  readonly matrix: Readonly<Record<'chi' | 'chiBar' | 'eta', number[][]>>;
  /** For two columns: chi and chi-bar from the median to the level that ten rows exceed. */
  readonly curve?: readonly TailDependenceLevel[];
  /** For two columns: whether their extremes look asymptotically dependent. */
  readonly verdict?: TailDependenceVerdict;
}
