import {
  dependenceOption,
  sharedOptions,
  type Dependence,
  type Estimator,
  type EstimatorSpec,
  type EstimatorReference,
  type GivenOptions,
  type LawFamily,
  type ResolvedOptions,
} from '@paretian/core';
import { tailFraction } from '@paretian/k-selection';
import { horizonOptions, type LossModelReference } from '@paretian/risk-measures';
import { blockOptions, filterOptions } from '@paretian/time-series';

/** The declarations of the options of {@link analyze} that take one value, for flags and forms. */
export const analysisOptions = {
  tail: {
    type: 'choice',
    help: 'Where the losses lie: upper for claims and sizes, lower for returns.',
    choices: ['upper', 'lower'],
    default: 'upper',
  },
  center: {
    type: 'number',
    help: 'What the tails are measured from: by default the median of two-sided data, else 0.',
    unit: 1,
  },
  k: {
    type: 'k',
    help: 'How many extremes the tail index and the fitted tails use: a count or a rule. By default each chooses its own.',
    default: (): Estimator => tailFraction,
    min: 3,
  },
  threshold: {
    type: 'number',
    help: 'In place of k: use the values beyond this loss. In the lower tail, 2 means below -2.',
    unit: 1,
  },
  tailIndex: {
    type: 'estimator',
    help: 'The estimator of the index of each tail. By default it is one that corrects for bias.',
    kind: 'tail-index',
  },
  probability: sharedOptions.probability,
  r: {
    type: 'number',
    help: 'The exponent of the two-sided deviation: the smaller, the more the tails weigh.',
    default: 0.8,
    above: 0,
    below: 1,
  },
  confidence: sharedOptions.confidence,
  returnPeriod: sharedOptions.returnPeriod,
  years: sharedOptions.years,
  block: blockOptions.block,
  gap: {
    type: 'number',
    help: 'For return levels: exceedances at most this many days apart are one event.',
    min: 0,
  },
  filter: {
    type: 'choice',
    help: "With garch, analyse the residuals of a GARCH(1,1) fit, and give the next step's risk.",
    choices: ['none', 'garch'],
    default: 'none',
  },
  variance: filterOptions.variance,
  innovations: filterOptions.innovations,
  horizon: horizonOptions.horizon,
  paths: horizonOptions.paths,
  seed: horizonOptions.seed,
  dependence: /* @__PURE__ */ (() => ({ ...dependenceOption, default: 'auto' }) as const)(),
  parameterization: {
    type: 'choice',
    help: 'The parameterization in which the stable fit is reported.',
    choices: ['S1', 'S0'],
    default: 'S1',
  },
} as const;

/** What a caller may pass to {@link analyze}. */
export type AnalysisOptions = GivenOptions<typeof analysisOptions> & {
  /** The loss models to set side by side, in place of the built-in five. A family of laws is one. */
  models?: readonly LossModelReference[];
  /**
   * Further estimators, whose results stand under `extra` by name. Each gets the `tail`, `center`,
   * `k`, `probability` and `confidence` of the analysis, as far as it takes them and has not fixed them.
   */
  extra?: readonly EstimatorReference[];
  /** The families to rank under `fits`, or their names: by default the registry's, and `[]` for none. */
  laws?: readonly (LawFamily | string)[];
  /** More probabilities, as an analysis records those after the first of a list. */
  furtherProbabilities?: readonly number[];
};

/** The options of {@link analyze}, where `probability` may be a list. */
export type AnalysisRequest = Omit<AnalysisOptions, 'probability'> & {
  /** One probability, or several. Those after the first are answered under `furtherProbabilities`. */
  probability?: number | readonly number[];
};

type Resolved = ResolvedOptions<typeof analysisOptions>;

/** The options that an analysis may leave out of its record. */
type Omissible =
  | 'returnPeriod'
  | 'years'
  | 'block'
  | 'gap'
  | 'variance'
  | 'innovations'
  | keyof typeof horizonOptions;

/** The options with which an analysis was run. */
export type ResolvedAnalysisOptions = Omit<
  Resolved,
  'k' | 'threshold' | 'tailIndex' | 'dependence' | Omissible
> &
  Partial<Pick<Resolved, Omissible>> & {
    /** Whether the intervals allow for dependence. In an analysis saved without it, they do not. */
    readonly dependence?: Dependence;
    /** What the tails were measured from. */
    readonly center: number;
    /** The count or the rule that was given, if any. */
    readonly k?: number | EstimatorSpec;
    /** The threshold that was given in place of k, if any. */
    readonly threshold?: number;
    /** The estimator of the tail index that was given, if any. */
    readonly tailIndex?: EstimatorSpec;
    /** The names of the models that were given, if any. */
    readonly models?: readonly string[];
    /** The further estimators that were given, if any. */
    readonly extra?: readonly EstimatorSpec[];
    /** The probabilities after the first, if there are any. */
    readonly furtherProbabilities?: readonly number[];
    /** The names of the families that were given, if any. */
    readonly laws?: readonly string[];
  };
