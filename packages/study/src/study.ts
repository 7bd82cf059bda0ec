import type { Estimator, EstimatorSpec, Law, Registry } from '@paretian/core';

/** What a study's law is given for one sample. It may be passed on to any built-in `sample`. */
export interface StudyDraw {
  /** Mixed from the study's seed and the replication; the same for every law and size. */
  readonly seed: number;
  /** Counted from 0. Not enumerable, so that a built-in law does not refuse it. */
  readonly replication: number;
}

/** The least that a study needs of a law. A whole `Law` also gives true quantiles and risks. */
export interface StudySampler extends Partial<Omit<Law, 'sample'>> {
  /** `n` finite values, which must depend on nothing but the arguments. */
  sample(n: number, draw: StudyDraw): ArrayLike<number>;
  /** The true extreme value index of the upper tail. */
  readonly gamma?: number;
  /** True values that the law brings along, as in {@link StudyLaw.truth}. */
  readonly truth?: StudyTruth;
}

/**
 * True values by quantity, or by `label.quantity` for one estimator alone. In code it may be a
 * function of the quantity and of the estimator with its resolved options.
 */
export type StudyTruth =
  | Readonly<Record<string, number>>
  | ((quantity: string, estimator: Required<EstimatorSpec>) => number | undefined);

/** One law of a study: a `name` with `parameters`, or in code a `law`. */
export interface StudyLaw {
  /** A built-in law, such as `stable`, or one of the registry or of {@link StudyResources.laws}. */
  readonly name?: string;
  /** Those of the named law, such as `{ alpha: 1.5 }`. */
  readonly parameters?: Readonly<Record<string, unknown>>;
  /** The law itself, in place of a name. */
  readonly law?: StudySampler;
  /** What the rows call it; by default its name and parameters. */
  readonly label?: string;
  /** True values that add to, or replace, those that the law is known to have. */
  readonly truth?: StudyTruth;
}

/** One estimator of a study: a `name` in the registry, or in code an `estimator`. */
export interface StudyEstimator {
  /** Its name in the registry. */
  readonly name?: string;
  /** The estimator itself, in place of a name. */
  readonly estimator?: Estimator;
  /** The options with which it is run. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** What the rows call it; by default its name and options. */
  readonly label?: string;
  /** Those to report; by default all. An estimator that takes k can also report `'k'`. */
  readonly quantities?: readonly string[];
}

/** A measure by which estimators can be ranked. */
export type StudyCriterion = 'medianErrorOfAll' | 'medianError' | 'meanSquaredError' | 'eta';

/** A Monte Carlo study. With names for its laws and estimators, it is also the study file. */
export interface Study {
  /** The format's version; 1 by default. */
  readonly schemaVersion?: 1;
  /** A heading for the report. */
  readonly title?: string;
  /** The laws from which the samples are drawn. */
  readonly laws: readonly (string | StudyLaw | StudySampler)[];
  /** The sample sizes, each tried with every law. */
  readonly sizes: readonly number[];
  /** The estimators to compare. */
  readonly estimators: readonly (string | StudyEstimator | Estimator)[];
  /** How many samples are drawn for each law and size. */
  readonly replications: number;
  /** 1 by default. */
  readonly seed?: number;
  /** A test rejects where its p-value is at most this; 0.05 by default. */
  readonly significance?: number;
  /** `'medianErrorOfAll'` by default, which no estimator can improve by declining to answer. */
  readonly rankBy?: StudyCriterion;
  /** Whether to compare every pair of estimators by Pitman nearness; true by default. */
  readonly pitman?: boolean;
  /** Whether each row keeps the estimates of every replication; false by default. */
  readonly keepEstimates?: boolean;
  /** Modules that give estimators and laws, for the host to load: see `withStudyPlugins`. */
  readonly plugins?: readonly string[];
}

/** A law of your own under a name: the law itself, or a function from parameters to it. */
export type StudyLawSource = StudySampler | ((parameters: never) => StudySampler);

/** Where a study's names are looked up. */
export interface StudyResources {
  /** Needed if estimators are given by name. */
  readonly registry?: Registry;
  /** Your own laws by name, beside the built-in ones. */
  readonly laws?: Readonly<Record<string, StudyLawSource>>;
}
