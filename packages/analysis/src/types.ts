import type {
  ErrorCode,
  Estimate,
  Interval,
  Notice,
  Result,
  ResultOf,
  Warning,
} from '@paretian/core';
import type { RankedFit } from '@paretian/fitting';
import type { RiskContributions } from '@paretian/portfolio';
import type {
  BuiltInModelName,
  expectedShortfall,
  HorizonRisk,
  PeriodLevel,
  twoSidedDeviation,
  valueAtRisk,
} from '@paretian/risk-measures';
import type {
  normalityTest,
  stabilityTest,
  stableMle,
  SummationCheck,
} from '@paretian/stable-params';
import type { gpd } from '@paretian/tail-index';
import type { garch, ljungBox, VarianceChoice } from '@paretian/time-series';
import type { DefaultTailIndex } from './default-tail-index.js';
import type { ResolvedAnalysisOptions } from './options.js';
import type { MomentFinding, TailKind } from './tail-reading/kinds.js';

/** The loss models that an analysis sets side by side, unless it is given `models`. */
export type RiskModelName = BuiltInModelName;

/** The name of any loss model: a built-in one, a family of laws, or your own. */
export type AnyModelName = RiskModelName | (string & {});

/** A loss model as a report needs to know it. */
export interface ModelDescription {
  /** Its key in the risk figures. */
  name: AnyModelName;
  /** Its heading. */
  label: string;
  /** What it is, in one line. */
  summary: string;
}

/** One risk measure under each loss model that has an answer, by the model's name. */
export type RiskByModel<Risk = Result, Model extends string = RiskModelName> = Partial<
  Record<Model, Risk>
>;

/** One result for each tail that has an answer. One-sided data have one tail. */
export type ByTail<Fit = Result> = Partial<Record<'upper' | 'lower', Fit>>;

/** A part of the analysis that has no answer on these data. */
export interface Omission extends Notice {
  /** Where it would stand in the analysis, such as `risk.expectedShortfall.stable`. */
  part: string;
  /** The code of the error that it ended in. */
  code: ErrorCode;
  /** Why it has no answer. */
  message: string;
}

/** A risk measure of an analysis. */
export type Measure = keyof Analysis['risk'];

/** The figure to use for one measure. With the garch filter it is the next step's, except for the deviation, and its reason speaks of the residuals. */
export interface Recommendation {
  /** The model that it comes from. */
  model: AnyModelName;
  /** The figure, in the unit of the data. A loss is positive. */
  value: number;
  /** It allows for the choice of the model and of the threshold. */
  interval: Interval;
  /** Why this model won, and how far beyond the data the figure reaches, for people. */
  reason: string;
  /** How many extremes the fitted tail holds, where one tail is fitted. */
  k?: number;
}

export type { MomentFinding, TailKind };

/** The conclusions of an analysis, for programs and in words. */
export interface Verdict<Model extends string = RiskModelName> {
  /** Whether a stable law is tenable. It is `inconclusive` where the sample cannot tell. */
  stable: 'consistent' | 'rejected' | 'inconclusive';
  /** The kind of each tail in `sides`. Only an analysis saved by an earlier release lacks it. */
  tail?: ByTail<TailKind>;
  /** What the tails say of the variance. */
  variance: MomentFinding;
  /** What the tails say of the mean. */
  mean: MomentFinding;
  /** For each risk measure, the models whose figures the evidence supports, the best first. */
  supportedModels: Record<Measure, Model[]>;
  /** A sentence or two on each question, for people. The wording may change. */
  text: {
    /** On whether a stable law is tenable. */
    stable: string;
    /** On the tails and the moments. */
    tails: string;
    /** On which risk figures to use. */
    risk: string;
    /** On which family fits best, and whether it fits. */
    fits?: string;
  };
  /** The name of the family with the least AIC. That alone does not support its risk figures. */
  bestFit?: string;
}

/** The return levels by one route, with what their plot needs. A loss is positive. */
export interface ReturnLevelRoute {
  /** The level of each period in `options.returnPeriod`, or of 10 and 100 years. */
  levels: PeriodLevel[];
  /** What was fitted, in a sentence for people. */
  basis: string;
  /** How many peaks or maxima were fitted. */
  count: number;
  /** How many of them come in a year. */
  ratePerYear: number;
  /** Those of the fitted distribution. The location of the peaks is their threshold. */
  parameters: Record<'shape' | 'scale' | 'location', number>;
  /** Levels at periods evenly spaced in the logarithm. */
  curve: PeriodLevel[];
  /** The uncensored maxima or the largest peaks, each at the period that its rank gives it. */
  observed: Record<'period' | 'value', number>[];
  /** What to know before trusting the levels. */
  warnings: Warning[];
}

/** The value at risk and the shortfall at a further probability, as an analysis at it would give them. */
export interface RiskAtProbability<Model extends string = AnyModelName> {
  /** The probability that a loss stays below the value at risk. */
  probability: number;
  /** The figure to use for each measure that has a trustworthy one. */
  recommended: Partial<Record<'valueAtRisk' | 'expectedShortfall', Recommendation>>;
  /** Each measure under each model. */
  risk: Omit<Analysis<Model>['risk'], 'twoSidedDeviation'>;
  /** With the garch filter, the risk of the next step under each model. */
  conditionalRisk?: Analysis<Model>['conditionalRisk'];
  /** The figures with no answer, and why. */
  omitted: Omission[];
}

/** What {@link analyze} returns: plain data, which `serialize` writes as JSON. */
export interface Analysis<Model extends string = RiskModelName> {
  /** The version of this format. */
  schemaVersion: 1;
  /** How many values were analysed. */
  n: number;
  /** The resolved options, enough to repeat the run. */
  options: ResolvedAnalysisOptions;
  /** The conclusions. */
  verdict: Verdict<Model>;
  /**
   * The figure to use for each measure. One with no trustworthy figure is left out, and `omitted`
   * says why under `recommended.` and its name. Only an analysis from an early release lacks this.
   */
  recommended?: Partial<Record<keyof Analysis['risk'], Recommendation>>;
  /** The fit of the garch filter, if it was asked for. The other parts then describe its residuals. */
  garch?: Omit<ResultOf<typeof garch>, 'details'> & {
    /** Under `variance: 'auto'`, which model of the variance was chosen, and why. */
    choice?: VarianceChoice;
    /** What the fit holds beside its estimates. */
    details: {
      /** The log-likelihood of the fit. */
      logLikelihood: number;
      /** The sum of the GARCH alpha and beta: the nearer to 1, the slower a shock fades. */
      persistence: number;
      /** The next step. */
      forecast: {
        /** Its mean. */
        mean: number;
        /** Its volatility. */
        volatility: number;
      };
    };
  };
  /** The tails that the data have, both measured from `options.center`. */
  sides: ('upper' | 'lower')[];
  /** The loss models, in their order. An analysis saved without them is of the built-in five. */
  models?: ModelDescription[];
  /** The maximum likelihood fit of a stable law. */
  stable?: ResultOf<typeof stableMle>;
  /** The families by AIC, the best first, as {@link compareFits} ranks them. */
  fits?: RankedFit[];
  /** The tests that have an answer. */
  tests: {
    /** Of whether a stable law is tenable. */
    stability?: ResultOf<typeof stabilityTest>;
    /** Of alpha = 2 against less. */
    normality?: ResultOf<typeof normalityTest>;
    /** Ljung-Box on the ranks of the values. Like the other checks of order, sorted data lack it. */
    serialDependence?: ResultOf<typeof ljungBox>;
    /** Ljung-Box on the ranks of their distances from the median. */
    clustering?: ResultOf<typeof ljungBox>;
  };
  /** Alpha fitted again on sums of neighbouring values. */
  summation?: SummationCheck;
  /** The index of each tail, by `defaultTailIndex` or by the estimator in the option `tailIndex`. */
  tails: ByTail<DefaultTailIndex>;
  /** The generalized Pareto fit to the most extreme tenth, which allows a light tail too. */
  tailShapes: ByTail<ResultOf<typeof gpd>>;
  /** The risk of the tail named in the options. A loss is positive. */
  risk: {
    /** The value at risk at `options.probability`. */
    valueAtRisk: RiskByModel<ResultOf<typeof valueAtRisk>, Model>;
    /** The mean loss beyond it. */
    expectedShortfall: RiskByModel<ResultOf<typeof expectedShortfall>, Model>;
    /** The two-sided deviation of exponent `options.r`. */
    twoSidedDeviation: RiskByModel<ResultOf<typeof twoSidedDeviation>, Model>;
  };
  /** With the garch filter, the risk of the next step. Its intervals include the forecast's error. */
  conditionalRisk?: Record<'valueAtRisk' | 'expectedShortfall', RiskByModel<Estimate, Model>>;
  /** With several probabilities, the risk at each after the first. Every other field is of the first. */
  furtherProbabilities?: RiskAtProbability<Model>[];
  /** For a portfolio, each recommended value at risk and shortfall, split among the holdings. */
  contributions?: RiskContributions[];
  /**
   * With a `horizon` above 1, the risk of the sum of that many next steps, at each probability.
   * Every other field is of one step. If there is no answer, `omitted` says why.
   */
  horizon?: HorizonRisk;
  /** The levels by the year, if the options ask for them and a route has an answer. A filter does not change them. */
  returnLevels?: {
    /** The years that the data cover. */
    years: number;
    /** By a generalized Pareto fit to the peaks over a threshold. Annual maxima have none. */
    peaks?: ReturnLevelRoute;
    /** By a GEV fit to block maxima. Other undated rows have one only if `block` is given. */
    maxima?: ReturnLevelRoute;
  };
  /** The results of the estimators in the option `extra`, by name. */
  extra?: Partial<Record<string, Result>>;
  /** The parts with no answer, and why. */
  omitted: Omission[];
  /** Warnings about the whole. Each part holds its own as well. */
  warnings: Warning[];
}

/** An analysis under any loss models, as the option `models` gives it. */
export type AnyAnalysis = Analysis<AnyModelName>;

/** An analysis before its verdict is drawn. */
export type Evidence = Omit<AnyAnalysis, 'verdict' | 'recommended'>;
