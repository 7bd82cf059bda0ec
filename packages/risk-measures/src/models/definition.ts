import type { Accepted, Control, AnyData, Estimator, KOption, Observations } from '@paretian/core';
import type { LossFit } from './fits.js';

/** What a loss model is fitted to. Losses are the data less `center`, negated if they are returns. */
export interface LossData {
  /** Your own ascending copy of the losses: the k largest if the model takes k, else all. */
  readonly losses: Float64Array;
  /** Those losses less the threshold. */
  readonly excesses: Float64Array;
  /** How many losses the tail holds; 0 if the model takes no k. */
  readonly k: number;
  /** The loss next below the k largest; 0 if the model takes no k. */
  readonly threshold: number;
  /** The size of the whole sample. */
  readonly n: number;
  /** The side of the data that holds the losses. A measure of both tails fits each in turn. */
  readonly side: 'upper' | 'lower';
  /** The data as given, in their order, to pass to an estimator with `side` and the center. */
  readonly data: AnyData;
  /**
   * For a model that `accepts` more than plain values, and was given them: all the losses with their
   * counts, censoring, bins and truncation. `losses` holds only the recorded values, repeated.
   */
  readonly observations?: Observations;
}

/** The options of a risk measure that a model may read. */
export interface LossModelOptions {
  /** What the losses are measured from. */
  readonly center: number;
  /** The confidence of intervals. */
  readonly confidence: number;
  /** An estimator of the tail index. */
  readonly estimator: Estimator;
  /** Whether a second exponent is tied to the first. */
  readonly tied: boolean;
}

/** What {@link defineLossModel} takes. `Name` stands for the names of the fit's parameters. */
export interface LossModelDefinition<Name extends string = string> {
  /** Its name in results, in a registry and on the command line: lower-case words joined by hyphens. */
  readonly name: string;
  /** Its heading in a report; the name by default. */
  readonly label?: string;
  /** What it is, in one line. */
  readonly summary?: string;
  /** The least that it must be given: the largest values, all of them, or all in their order. */
  readonly needs:
    | 'tail'
    | 'sample'
    | 'sequence'
    | ((options: LossModelOptions) => 'tail' | 'sample' | 'sequence');
  /**
   * The observations that `fit` allows for, as an estimator declares them. Any others are refused.
   * Under truncation a measure is taken of the fitted law above the least truncation point.
   */
  readonly accepts?: readonly Exclude<Accepted, 'columns'>[];
  /** Whether it fits a tail to the k largest losses; by default, if it needs only the tail. */
  readonly takesK?: boolean;
  /** The least k, the default k, and whether the threshold must lie beyond the center. */
  readonly k?: Partial<Pick<KOption, 'min' | 'default' | 'positive'>>;
  /** The estimator that fits its tail, if one does. The range and the default of k are then its own. */
  readonly tailEstimator?: (options: LossModelOptions) => Estimator;
  /** Which of these options have an effect on it. Giving one of the others brings a warning. */
  readonly reads?: readonly ('estimator' | 'tied' | 'integrals')[];
  /**
   * False if its fit moves with the data, so that `center` is of no account. A whole law is then
   * fitted to the losses as they are. True by default.
   */
  readonly usesCenter?: boolean;
  /** Whether its fit to the negated data is the mirror image; by default, if it takes k. */
  readonly isSymmetric?: boolean;
  /**
   * Where a fit states no error, how many samples are drawn from it and fitted again for an interval:
   * 399 by default, at least 99, or 0 for no interval.
   */
  readonly resamples?: number;
  /** Promises that `fit` never writes to the arrays of `data`, which then need no copies. */
  readonly readsOnly?: boolean;
  /** Fits a whole law, or one tail if the model takes k. */
  readonly fit: (data: LossData, options: LossModelOptions, control: Control) => LossFit<Name>;
}

/** A model of the losses, built in or a plugin: its definition, with the defaults filled in. */
export interface DefinedLossModel
  extends
    Required<Omit<LossModelDefinition, 'k' | 'tailEstimator' | 'accepts'>>,
    Pick<LossModelDefinition, 'k' | 'tailEstimator' | 'accepts'> {
  /** Tells it from an estimator or a family of laws. */
  readonly kind: 'loss-model';
}
