import type { EstimatorSpec } from '@paretian/core';
import type { StudyCriterion } from './study.js';

/** A figure of a study. It has a Monte Carlo standard error, or a note that says why not. */
export interface StudyMeasure {
  /** The figure itself. */
  value: number;
  /** Its Monte Carlo standard error. */
  standardError?: number;
  /** Why it has no standard error. */
  note?: string;
}

/** Why an estimator gave no answer. Messages that differ only in their numbers are one cause. */
export interface StudyFailure {
  /**
   * The code of a `ParetianError`; `'threw'` for any other error; `'bad-result'` for a result that
   * breaks the contract; `'left-out'` for a result without this quantity.
   */
  code: string;
  /** The message of its first occurrence. */
  message: string;
  /** The replication in which it first occurred. */
  replication: number;
  /** In how many replications it occurred. */
  count: number;
}

/** The estimates of one quantity, by replication; NaN where there is none. */
export interface StudyEstimates {
  /** The point estimates. */
  values: Float64Array;
  /** The lower ends of the intervals, if any estimate has one. */
  lower?: Float64Array;
  /** Their upper ends. */
  upper?: Float64Array;
}

/**
 * One quantity of one estimator, for one law and size. Measures are over the samples with an answer
 * unless they say otherwise, and one that does not apply is left out.
 */
export interface StudyRow {
  /** The law's label. */
  law: string;
  /** The sample size. */
  size: number;
  /** The estimator's label. */
  estimator: string;
  /** What is estimated, such as `alpha`. */
  quantity: string;
  /** The true value, where known. Errors are measured only from a finite one. */
  truth?: number;
  /** How many samples had an answer. */
  answered: number;
  /** The share of all samples with no answer, and the commonest cause. */
  noAnswer: StudyMeasure & {
    /** The commonest reason for no answer. */
    cause?: StudyFailure;
  };
  /** The mean of the estimates. */
  mean?: StudyMeasure;
  /** The median of the estimates. */
  median?: StudyMeasure;
  /** The mean less the truth. */
  bias?: StudyMeasure;
  /** The median less the truth. */
  medianBias?: StudyMeasure;
  /** The mean of (estimate − truth)². */
  meanSquaredError?: StudyMeasure;
  /** The median of |estimate − truth|. */
  medianError?: StudyMeasure;
  /** The same over all samples, where no answer counts as an infinite error. */
  medianErrorOfAll?: StudyMeasure;
  /** |median − truth| + IQR/2, of Stachura and Wodecka. */
  eta?: StudyMeasure;
  /** The share of all samples with no interval, if any has one. */
  noInterval?: StudyMeasure;
  /** The share of the intervals that hold the truth. */
  coverage?: StudyMeasure;
  /** The mean length of the intervals. */
  meanIntervalLength?: StudyMeasure;
  /** The median length of the intervals. */
  medianIntervalLength?: StudyMeasure;
  /** The mean of the intervals' lower ends. */
  meanLower?: StudyMeasure;
  /** The mean of the intervals' upper ends. */
  meanUpper?: StudyMeasure;
  /** Of a `pValue`: the share at or below the study's `significance`. */
  rejectionRate?: StudyMeasure;
  /** Among the rows of this law, size, quantity and truth: 1 is best, and ties share the mean. */
  rank?: StudyMeasure;
  /** With `keepEstimates`. */
  estimates?: StudyEstimates;
}

/** Pitman nearness of two estimators of the same true value. */
export interface StudyNearness {
  /** The law's label. */
  law: string;
  /** The sample size. */
  size: number;
  /** What both estimate. */
  quantity: string;
  /** The label of one estimator. */
  first: string;
  /** The label of the other. */
  second: string;
  /** In how many samples both had an answer. */
  pairs: number;
  /** In how many of those they were equally near. */
  ties: number;
  /** The share of the pairs in which the first is strictly nearer to the truth. */
  nearness: StudyMeasure;
}

/** An estimator's standing over all the laws and sizes at which it was ranked. */
export interface StudyRanking {
  /** What is estimated. */
  quantity: string;
  /** The estimator's label. */
  estimator: string;
  /** How many ranks the mean is of. */
  cells: number;
  /** The mean of its ranks; 1 is best. */
  meanRank: StudyMeasure;
}

/** What a study found: plain data, for `serialize`. */
export interface StudyResult {
  /** The version of this format. */
  schemaVersion: 1;
  /** The study's title, if it has one. */
  title?: string;
  /** The laws' labels. */
  laws: string[];
  /** The sample sizes. */
  sizes: number[];
  /** The estimators with their resolved options. */
  estimators: (Required<EstimatorSpec> & {
    /** What the rows call it. */
    label: string;
  })[];
  /** How many samples were drawn for each law and size. */
  replications: number;
  /** The seed from which all samples came. */
  seed: number;
  /** The level at which a test rejects. */
  significance: number;
  /** The measure by which the estimators are ranked. */
  rankBy: StudyCriterion;
  /** By law, then size, estimator and quantity, in the study's order. */
  rows: StudyRow[];
  /** The estimators compared in pairs; empty if the study turned that off. */
  pitman: StudyNearness[];
  /** By quantity, the best first. */
  rankings: StudyRanking[];
}
