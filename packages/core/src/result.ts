import type { Notice } from './advice.js';

/** A confidence interval. An end that the data do not bound is infinite. */
export interface Interval {
  /** The lower end. */
  lower: number;
  /** The upper end. */
  upper: number;
  /** The nominal coverage, such as 0.95. */
  confidence: number;
  /** How it was made, such as `'normal'` or `'profile'`. */
  method: string;
  /** What the quantity cannot exceed on these data, such as a cap. No widening passes it. */
  ceiling?: number;
}

/** One estimated quantity. */
export interface Estimate {
  /** The point estimate. */
  value: number;
  /** Left out where the method gives none. */
  standardError?: number;
  /** The confidence interval, where the method gives one. */
  interval?: Interval;
}

/** Something to know before trusting a result. Branch on `code`; the message is for people. */
export interface Warning extends Notice {
  /** The kind of warning, such as `'ties'`. */
  code: string;
  /** The places of the values that it is about, counted from 0 in the order of the data. */
  indices?: number[];
}

/** Where a tail starts: at the (k+1)-th largest of its centred, turned values. */
export interface TailCut {
  /** How many extremes were used. */
  k: number;
  /** The (k+1)-th largest value of the tail, or a level between it and the k-th. */
  threshold: number;
}

/** What an estimator returns: plain data with no NaN. */
export interface Result<
  Estimates = Partial<Record<string, Estimate>>,
  Options = Record<string, unknown>,
  Details = unknown,
> {
  /** The estimator's name. */
  estimator: string;
  /** The resolved options, enough to repeat the run. */
  options: Options;
  /** The sample size, where known. */
  n?: number;
  /** How many extremes were used. */
  k?: number;
  /**
   * The (k+1)-th largest value of the tail, after centring and turning.
   * A given threshold, or many ties, can put it between that value and the k-th.
   */
  threshold?: number;
  /** The same for each tail, where two are used. */
  tails?: { upper: TailCut; lower: TailCut };
  /** Each estimated quantity, by name. */
  estimates: Estimates;
  /** What to know before trusting the estimates. */
  warnings: Warning[];
  /** Present if the result allows for dependence, or was checked for it. */
  dependence?: {
    /** The quantities whose intervals had to be widened. */
    widened: string[];
  };
  /** What is particular to the estimator, and under `kRule` the rule that chose k. */
  details?: Details;
}

/** An estimator at many values of k. */
export interface Path<Quantity extends PropertyKey = string> {
  /** The estimator's name. */
  estimator: string;
  /** The resolved options other than k. */
  options: Record<string, unknown>;
  /** The sample size, where known. */
  n?: number;
  /** The values of k, in the order of the estimates. */
  k: Uint32Array;
  /** For each quantity, its value at each k; NaN where it is undefined. */
  estimates: Record<Quantity, Float64Array>;
}
