import type { Warning } from '@paretian/core';
import type { QuantileFunction } from './loss-model.js';
import type { TailCurve } from './tail-curve.js';

/** The law of the excess over the threshold, by either of its quantile functions. Every `Law` is one. */
export type ExcessLaw =
  | QuantileFunction
  | {
      /** The excess that a share `s` of the excesses exceed, for 0 < s < 1. */
      isf(s: number): number;
    };

/** The interval of a measure, as a model gives it. */
export interface MeasureLimits {
  /** The lower end; `-Infinity` if there is none. */
  readonly lower: number;
  /** The upper end; `Infinity` if there is none. */
  readonly upper: number;
  /** How it was found, for the result to record. */
  readonly method: string;
  /** The standard error of the measure. */
  readonly standardError?: number;
  /** What to know before trusting it. */
  readonly warnings?: readonly Warning[];
}

/** A whole law of the losses. Without `interval`, the fit is bootstrapped. */
export interface LawFit {
  /** The fitted law. */
  readonly law: QuantileFunction;
  /**
   * Your own interval for any measure, from its `value` and a function that takes it under other
   * laws; or the warning that says why there is none.
   */
  readonly interval?: (
    measureOf: (law: QuantileFunction) => number,
    value: number,
  ) => MeasureLimits | Warning;
  /** What to know before trusting the fit. */
  readonly warnings?: readonly Warning[];
}

/** A tail of any shape, spliced on the sample at the threshold. The fit is bootstrapped. */
export interface ExcessFit {
  /** The fitted law of the excesses. */
  readonly excess: ExcessLaw;
  /** What to know before trusting the fit. */
  readonly warnings?: readonly Warning[];
}

/**
 * A whole `law`, or the law of the `excess`, as a function of estimated parameters. Their errors are
 * taken to be normal, so state a positive parameter by its logarithm where the data are few. Without
 * `standardErrors` or `covariance`, the fit is bootstrapped.
 */
export interface ParametricFit<Name extends string = string> {
  /** The estimates, by name. */
  readonly parameters: Readonly<Record<Name, number>>;
  /** For independent estimates: the standard error of each, 0 for a fixed one. */
  readonly standardErrors?: Readonly<Record<NoInfer<Name>, number>>;
  /** For correlated estimates: their covariance matrix, in the order of `parameters`. */
  readonly covariance?: readonly (readonly number[])[];
  /** The whole law at any values of the parameters, for a model that takes no k. */
  law?(parameters: Readonly<Record<NoInfer<Name>, number>>): QuantileFunction;
  /** The law of the excesses at any values of the parameters, for a model that takes k. */
  excess?(parameters: Readonly<Record<NoInfer<Name>, number>>): ExcessLaw;
  /** What to know before trusting the fit. */
  readonly warnings?: readonly Warning[];
}

/** A tail that is a sum of powers. Its measures have closed forms, so it is the fastest. */
export interface CurveFit {
  /** The fitted tail, measured from the center. */
  readonly curve: TailCurve;
  /** What its errors multiply the distance from: 0 for a power tail, else the threshold. */
  readonly origin: number;
  /**
   * For each independent source of error, the curves at the two ends of its interval; or the warning
   * that says why there are none.
   */
  readonly variants: readonly (readonly TailCurve[])[] | Warning;
  /** What to know before trusting the fit. */
  readonly warnings?: readonly Warning[];
}

/** The sample itself, with nothing fitted. */
export interface EmpiricalFit {
  /** Tells it from the other fits. */
  readonly empirical: true;
}

/** What the `fit` of a loss model returns. */
export type LossFit<Name extends string = string> =
  LawFit | ExcessFit | ParametricFit<Name> | CurveFit | EmpiricalFit;
