import type { Sample } from '../inputs/types.js';
import type { Law } from '../law.js';
import type { ChoiceOption, NumberOption } from '../options/declarations.js';

/** A parameter that is a number. Without a `default`, it must be given. */
export interface NumberParameter extends NumberOption {
  /**
   * How it follows the data's unit, so that a fit works in any unit. When X becomes a + b X, a
   * `'location'` m becomes a + b m, a `'scale'` is multiplied by b, and a `'log-scale'` grows by
   * log b. A parameter without a role is a shape, unless it declares a `unit`.
   */
  readonly role?: 'location' | 'scale' | 'log-scale';
}

/** The declarations of a family's parameters, by name. */
export type ParameterDeclarations = Readonly<Record<string, NumberParameter | ChoiceOption>>;

/** The values of declared parameters, once checked and given their defaults. */
export type ParameterValues<Declarations = ParameterDeclarations> = {
  readonly [Name in keyof Declarations]: Declarations[Name] extends infer Declaration
    ? Declaration extends { choices: readonly (infer Choice)[] }
      ? Choice
      : number
    : never;
};

/** A law, with whatever else it knows about itself. */
export interface DescribedLaw extends Law {
  /** The name of the family that made it. */
  readonly family?: string;
  /** Its parameters in that family, with the defaults filled in. */
  readonly parameters?: ParameterValues;
  /** Whether its values are whole numbers, so that `pdf` is the probability of a value. */
  readonly discrete?: boolean;
  /** The extreme value index of the upper tail, which is negative for most bounded tails. */
  readonly gamma?: number;
  /** The tail index alpha of one side: Infinity for a light or bounded tail. */
  readonly tailIndex?: (side: 'upper' | 'lower') => number;
  /** The log of the density. */
  readonly logpdf?: (x: number) => number;
  /** log P(X ≤ x). */
  readonly logcdf?: (x: number) => number;
  /** log P(X > x). */
  readonly logsf?: (x: number) => number;
  /** The ends of the support. */
  readonly support?: () => { lower: number; upper: number };
  /** The mean. It throws `undefined-estimate` if there is none. */
  readonly mean?: () => number;
  /** The variance. */
  readonly variance?: () => number;
  /** Its parameters as a stable law, in S1. Only a law that is stable has this. */
  readonly asStable?: () => { alpha: number; beta: number; scale: number; location: number };
}

/** A law made by a family. `JSON.stringify` writes its parameters. */
export interface FamilyLaw extends DescribedLaw {
  /** The name of the family that made it. */
  readonly family: string;
  /** Its parameters, with the defaults filled in. */
  readonly parameters: ParameterValues;
  /** The log of the density. */
  readonly logpdf: (x: number) => number;
  /** log P(X ≤ x). */
  readonly logcdf: (x: number) => number;
  /** log P(X > x). */
  readonly logsf: (x: number) => number;
  /** The `x` with P(X > x) = `p`. */
  readonly isf: (p: number) => number;
  /** The parameters, from which the family makes the same law again. */
  readonly toJSON: () => object;
}

/** A log-likelihood with its derivatives in the numeric parameters, in the order of declaration. */
export interface LikelihoodDerivatives {
  /** The log-likelihood, with every constant. */
  readonly value: number;
  /** The first derivatives. Last parameters that are never fitted may be left out. */
  readonly gradient: readonly number[];
  /** The second derivatives. */
  readonly hessian: readonly (readonly number[])[];
}

/** Other parameters for a family's laws, or for their limits, in which a search is easier. */
export interface LawFallback {
  /** The family in those parameters. */
  readonly family: LawFamily;
  /** The usual parameters of the same law. */
  convert(parameters: ParameterValues): ParameterValues;
  /** The limits of the usual parameters, by name, when the others run to these. */
  limits(
    boundaries: readonly { parameter: string; limit: number }[],
    parameters: ParameterValues,
  ): Record<string, number>;
}

/** What a family says about itself, in its definition and as an object. */
export interface LawDescription<Declarations> {
  /** Its name in a registry and on the command line: lower-case words joined by hyphens. */
  readonly name: string;
  /** What to call it in a list or a report, such as "Generalized Pareto"; its name by default. */
  readonly title?: string;
  /** What it is, in one line. */
  readonly summary?: string;
  /** The declarations of its parameters, by name. One without a `default` must be given. */
  readonly parameters: Declarations;
  /** Whether its values are whole numbers, so that `pdf` is the probability of a value. */
  readonly discrete?: boolean;
  /** The names of the families that are its special cases or limits, so that fits compare as nested. */
  readonly contains?: readonly string[];
  /** Parameters from which a fit to this sample can start. Those left out take their defaults. */
  start?(
    sample: Sample,
    fixed?: Partial<ParameterValues<NoInfer<Declarations>>>,
  ): Partial<ParameterValues<NoInfer<Declarations>>>;
  /** Where a fit with no fixed parameter searches next, if it fails or runs to a boundary. */
  readonly fallback?: LawFallback;
  /**
   * Speeds up fits to exact values, which come in ascending order with their counts. It returns the
   * log-likelihood as a function of the parameters. Where that gives nothing, or nothing finite,
   * the fit takes differences of `logpdf`.
   */
  derivatives?(
    values: Readonly<Float64Array>,
    counts: Readonly<Float64Array>,
  ): {
    // As a method's type, it lets each family stand for any family.
    at(parameters: ParameterValues<NoInfer<Declarations>>): LikelihoodDerivatives | undefined;
  }['at'];
  /** Other usual parameters of the same law, which a fit reports beside the declared ones. */
  alternativeParameters?(parameters: ParameterValues<Declarations>): Record<string, number>;
  /** The tail index alpha of one side: Infinity for a light or bounded tail. */
  tailIndex?(parameters: ParameterValues<Declarations>, side: 'upper' | 'lower'): number;
}

/** What {@link defineLaw} takes. */
export interface LawDefinition<Declarations, Made> extends LawDescription<Declarations> {
  /**
   * The functions of the law with these parameters: `pdf` or `logpdf`, `cdf` or `sf`, and any
   * others that you have. Give both `cdf` and `sf` if the far tails matter, since one minus the
   * other has no digits left below 1e-16.
   */
  readonly create: (parameters: ParameterValues<Declarations>) => Made & Partial<DescribedLaw>;
}

/**
 * An immutable family of laws, built in or a plugin. Make one with {@link defineLaw}. Without type
 * arguments it stands for any family.
 */
export interface LawFamily<
  Declarations = ParameterDeclarations,
  Made = FamilyLaw,
> extends LawDescription<Declarations> {
  /** What to call it in a list or a report. */
  readonly title: string;
  /** Whether its values are whole numbers, so that `pdf` is the probability of a value. */
  readonly discrete: boolean;
  /**
   * The law with these parameters.
   * @throws `invalid-option` if a parameter is unknown, missing or out of range.
   */
  create(parameters?: Partial<ParameterValues<Declarations>>): Made;
}
