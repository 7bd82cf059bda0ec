import type { DescribedLaw } from '../family/types.js';
import type {
  Accepted,
  Columns,
  Observations,
  AnyData,
  Extremes,
  Need,
  Records,
  Sample,
  Tail,
  TailSide,
} from '../inputs/types.js';
import type {
  BooleanOption,
  ChoiceOption,
  NumberOption,
  TextOption,
} from '../options/declarations.js';
import type { ByQuantity, Declared, QuantityDeclarations } from '../quantities.js';
import type { Estimate, Path, Result, Warning } from '../result.js';

/** The built-in kinds. Any other name is a new kind. */
export type EstimatorKind =
  | 'order-stats'
  | 'tail-index'
  | 'k-selection'
  | 'stable-params'
  | 'fit'
  | 'risk-measure'
  | 'test'
  | 'time-series'
  | (string & {});

/** An estimator as data: the form that travels to workers, study files and JSON. */
export interface EstimatorSpec {
  /** Its name in a registry. */
  readonly name: string;
  /** Its options, as plain data. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** Lets the caller stop or follow a long computation. */
export interface Control {
  /** An `AbortSignal`. Once it is aborted, its reason is thrown. */
  readonly signal?: { readonly aborted: boolean; throwIfAborted(): void };
  /** Set by a caller that reads no interval, such as a backtest, so that a costly one may be left out. */
  readonly wantsOnlyValue?: boolean;
  /** Called as a long computation goes, with the steps done and their total. */
  readonly onProgress?: (progress: { done: number; total: number }) => void;
}

/** The values of k of a path: a range, by default from 1 as far as the data go, or a list. */
export type PathRange = { readonly min?: number; readonly max?: number } | ArrayLike<number>;

/** What an estimator says about itself, in its definition and as an object. */
export interface EstimatorDescription<Options, Quantities> {
  /** Its name in a registry and on the command line: lower-case words joined by hyphens. */
  readonly name: string;
  /** The family that it belongs to, by which a registry lists it. */
  readonly kind: EstimatorKind;
  /** What it does, in one line. */
  readonly summary: string;
  /** Where the method was published. */
  readonly source?: string;
  /** The least that it must be given. */
  readonly needs: Declared<Need>;
  /**
   * The observations or columns that it allows for. Any others are refused before its code runs.
   * By default it takes none, or `counts` if it needs only the tail.
   */
  readonly accepts?: Declared<readonly Accepted[]>;
  /** The fewest values that it can work on; 2 by default. */
  readonly minSize?: number;
  /** Whether it has an answer when all values are equal. By default such data are refused. */
  readonly allowsConstant?: boolean;
  /**
   * Promises that its code never writes to the arrays of its input, which it then shares with other
   * estimators. By default it gets copies of its own. The conformance kit checks the promise.
   */
  readonly readsOnly?: boolean;
  /** The declarations of its options, by name. */
  readonly options: Options;
  /** The declarations of what it estimates, by name. */
  readonly quantities: Quantities;
}

/**
 * An immutable estimator, built in or a plugin. Make one with {@link defineEstimator}. Without type
 * arguments it stands for any estimator.
 */
export interface Estimator<
  Options = Readonly<Record<string, unknown>>,
  Output = Result,
> extends EstimatorDescription<OptionDeclarations, QuantityDeclarations> {
  /** The options fixed by {@link Estimator.with}. */
  readonly preset: Readonly<Record<string, unknown>>;
  /** Whether {@link Estimator.path} takes one pass, where it otherwise loops over k. */
  readonly hasFastPath: boolean;
  /** Runs the estimator. The data are never changed. */
  estimate(data: AnyData, options?: Options, control?: Control): Output;
  /** The true values of its quantities for `n` draws from a law, if its definition gives them. */
  truth?(law: DescribedLaw, options?: Options, n?: number): TrueValues | undefined;
  /** The same estimator with these options as its defaults. */
  with(options: Options): Estimator<Options, Output>;
  /** The estimates at every k, or at those of `options.k`. Only for an estimator that takes k. */
  path(
    data: AnyData,
    options?: Omit<Options, 'k'> & { k?: PathRange },
    control?: Control,
  ): Path<Output extends { estimates: infer Estimates } ? keyof Estimates : never>;
}

/** The result of an estimator, with the types of its estimates and details: `ResultOf<typeof gpd>`. */
export type ResultOf<Source extends { estimate(data: AnyData): unknown }> = ReturnType<
  Source['estimate']
>;

/** The checked data as an estimator's own code sees them. Asking for more than was given throws. */
export interface Input {
  /** The data in whatever form they were given, an array having become a `Sample`. */
  readonly given: Sample | Extremes | Records | Observations | Columns;
  /** The same where they are plain values. Pass either on to a nested estimator. */
  readonly data: Sample | Extremes | Records;
  /** For an estimator that `accepts` observations. A sample is given as observations too. */
  readonly observations: Observations;
  /** For an estimator that `accepts` columns. */
  readonly columns: Columns;
  /** The sample size. */
  readonly n: number;
  /** The whole sample. */
  readonly sample: Sample;
  /** The tail that the options `tail` and `center` pick. */
  readonly tail: Tail;
  /** Any tail about the same center. */
  readonly tailOn: (side: TailSide) => Tail;
  /** Turns the value of a `deferred` k option into a count that the declaration and data allow. */
  readonly chooseK: (
    declaration: KOption,
    given: number | Estimator | undefined,
    control?: Control,
  ) => {
    readonly k: number;
    readonly rule?: EstimatorSpec;
    readonly warnings: readonly Warning[];
    /** The input to go on with. Its tail has the threshold at k that was given, or that ties call for. */
    readonly input: Input;
  };
}

/** What an estimator's own code returns. The rest of the {@link Result} is filled in for it. */
export interface Findings<Quantities, Details> extends Pick<Result, 'k' | 'threshold' | 'tails'> {
  /** A bare number stands for `{ value }`. */
  estimates: ByQuantity<Quantities, Estimate | number>;
  /** What to know before trusting the estimates. */
  warnings?: readonly Warning[];
  /** Options that the estimator itself resolved, such as a deferred k, for the result to record. */
  options?: Readonly<Record<string, unknown>>;
  /** Plain data: numbers, strings, booleans, and arrays and objects of them. */
  details?: Details;
}

/** True values by quantity. One that is left out or `undefined` is not known. */
export type TrueValues<Quantity extends PropertyKey = string> = Readonly<
  Partial<Record<Quantity, number>>
>;

/** What {@link defineEstimator} takes. */
export interface EstimatorDefinition<Options, Quantities, Details> extends EstimatorDescription<
  Options,
  Quantities
> {
  /** Computes the estimates from checked data and options. */
  readonly estimate: (
    input: Input,
    options: ResolvedOptions<Options>,
    control: Control,
  ) => Findings<NoInfer<Quantities>, Details>;
  /**
   * Computes every k from 1 to `options.k` in one pass: index i holds k = i + 1, and NaN where the
   * estimate is undefined. Return `undefined` to have `estimate` looped instead.
   */
  readonly path?: (
    input: Input,
    options: ResolvedOptions<Options>,
    control: Control,
  ) => Record<keyof NoInfer<Quantities>, Float64Array> | undefined;
  /**
   * What it estimates when the data are `n` draws from a law, so that a study can measure its
   * error. Where that is not known, leave the quantity out or throw `undefined-estimate`, as a
   * study's law does when it lacks the function that you call.
   */
  readonly truth?: (
    law: DescribedLaw,
    options: ResolvedOptions<Options, number | Estimator | undefined>,
    n: number | undefined,
  ) => TrueValues<keyof NoInfer<Quantities>> | undefined;
}

/** The estimator that a definition makes, with the types of its options and result inferred. */
export type DefinedEstimator<Options, Quantities, Details> = Estimator<
  GivenOptions<Options> & ThresholdOption<Options>,
  Result<
    ByQuantity<Quantities, Estimate>,
    ResolvedOptions<Options, number, EstimatorSpec>,
    Details & { kRule?: EstimatorSpec }
  > &
    (unknown extends Details ? unknown : { details: Details })
>;

/** The option `threshold`, which an estimator gets where its k counts the values beyond one. */
export type ThresholdOption<Options> = Options extends { threshold: unknown }
  ? unknown
  : Options extends { k: { type: 'k' } }
    ? {
        /**
         * In place of k: use the values beyond this one, and measure the excesses from it. It is in
         * the unit of the data whatever the center, and a loss for the lower tail: 2 means below -2.
         */
        threshold?: number;
      }
    : unknown;

// An estimator has options, and an option may hold an estimator, so these types share its file.

/**
 * A number of extremes. The caller gives a count, a rule or nothing; the estimator receives a count
 * within range, unless the option is `deferred`.
 */
export interface KOption {
  /** Tells the declarations apart. */
  readonly type: 'k';
  /** Should also say what the default is. */
  readonly help: string;
  /** The default for a sample of size n: a count, rounded and kept within range, or a rule. */
  readonly default: (n: number) => number | Estimator;
  /** The least k; 1 by default. */
  readonly min?: number;
  /** The greatest k when `size` values can be used; `size - 1` by default. */
  readonly max?: (size: number) => number;
  /** How many extremes it rests on at k, which are checked for ties; k + 1 by default. */
  readonly depth?: (k: number) => number;
  /** False where k is no count over one threshold, so that neither ties nor `threshold` may move it. */
  readonly countsExcesses?: boolean;
  /** Whether only positive values can be used, as for a method that takes logarithms. */
  readonly positive?: boolean;
  /** The tail that k counts in, where the estimator's `tail` option does not say. */
  readonly side?: TailSide | 'pooled';
  /**
   * Hands the estimator what the caller gave, to turn into a count by `input.chooseK` where it needs
   * one. An option that is not named `k` must be deferred.
   */
  readonly deferred?: boolean;
}

/** Another estimator, a plugin too. */
export interface EstimatorOption {
  /** Tells the declarations apart. */
  readonly type: 'estimator';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default?: Estimator;
  /** The kind that it must be of; any by default. */
  readonly kind?: string;
}

/** One option, declared once for validation, types, command-line flags, forms and docs. */
export type OptionDeclaration =
  NumberOption | BooleanOption | ChoiceOption | TextOption | KOption | EstimatorOption;

/** Option declarations by name. */
export type OptionDeclarations = Readonly<Record<string, OptionDeclaration>>;

/** Another estimator as an option's value. Names and specs need a registry to look them up. */
export type EstimatorReference = Estimator | EstimatorSpec | string;

/** The type of one option's value, where a k has type `K` and a nested estimator `Nested`. */
export type OptionValue<Declaration, K, Nested> = Declaration extends { type: 'k' }
  ? K | (Declaration extends { deferred: true } ? Nested | undefined : never)
  : Declaration extends { type: 'estimator' }
    ? Nested
    : Declaration extends { choices: readonly (infer Choice)[] }
      ? Choice | CustomValue<Declaration, Nested>
      : Declaration extends { type: 'boolean' }
        ? boolean
        : Declaration extends { type: 'text' }
          ? string | (Declaration extends { repeatable: true } ? readonly string[] : never)
          : number | (Declaration extends { repeatable: true } ? readonly number[] : never);

/** What a choice's `custom.allows` guards; text in a result, which holds no live estimator. */
export type CustomValue<Declaration, Nested> = Declaration extends {
  custom: { allows: (value: unknown) => value is infer Custom };
}
  ? [Extract<Nested, Estimator>] extends [never]
    ? string
    : Custom
  : never;

/** What a caller may pass. */
export type GivenOptions<Declarations> = {
  -readonly [Name in keyof Declarations]?: OptionValue<
    Declarations[Name],
    number | EstimatorReference,
    EstimatorReference
  >;
};

/** Options once checked and given their defaults. */
export type ResolvedOptions<Declarations, K = number, Nested = Estimator> = {
  readonly [Name in keyof Declarations]:
    | OptionValue<Declarations[Name], K, Nested>
    | (Declarations[Name] extends { default: unknown } ? never : undefined);
};
