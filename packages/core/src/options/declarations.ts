import type { Estimator, EstimatorSpec } from '../estimator/types.js';
import type { TailSide } from '../inputs/types.js';

/** A real or whole number. Without a `default`, it is `undefined` unless given. */
export interface NumberOption {
  /** `'integer'` allows whole numbers only. */
  readonly type: 'number' | 'integer';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default?: number;
  /** The least value allowed. */
  readonly min?: number;
  /** The greatest value allowed. */
  readonly max?: number;
  /** A bound that the value must exceed. */
  readonly above?: number;
  /** A bound that the value must stay under. */
  readonly below?: number;
  /** The power of the data's unit that the value carries; 0 by default. */
  readonly unit?: number;
}

/** A switch. */
export interface BooleanOption {
  /** Tells the declarations apart. */
  readonly type: 'boolean';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default: boolean;
}

/** One of a few words. */
export interface ChoiceOption {
  /** Tells the declarations apart. */
  readonly type: 'choice';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** The words allowed. */
  readonly choices: readonly string[];
  /** Its value when none is given. */
  readonly default?: string;
  /**
   * Lets code pass its own function or object in place of a word. A result records that as
   * `'custom'`, or as `'custom:NAME'` for an object with a `name`.
   */
  readonly custom?: {
    /** What may be passed, as it reads after "or": `'a function'`. */
    readonly description: string;
    readonly allows: (value: unknown) => boolean;
    /**
     * The lists of a registry in which a word that is none of the `choices` is looked up, in this
     * order. Only an estimator taken from a registry looks up names.
     */
    readonly lookUp?: readonly ('models' | 'laws')[];
  };
}

/** Free text, such as the name of a quantity. */
export interface TextOption {
  /** Tells the declarations apart. */
  readonly type: 'text';
  /** What it means, in a sentence, for help text, forms and docs. */
  readonly help: string;
  /** Its value when none is given. */
  readonly default?: string;
}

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
          ? string
          : number;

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
