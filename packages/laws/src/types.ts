import type { FamilyLaw, Law, SamplingOptions } from '@paretian/core';

/** A function of a law: number in, number out; array in, `Float64Array` out. */
export interface LawFunction {
  /** The function at each of the values. */
  (values: ArrayLike<number>): Float64Array;
  /** The function at one value. */
  (value: number): number;
}

/** What every law of this package can do. Each tail is computed directly, never as 1 − the other. */
export interface KnownLaw extends Law {
  /** The extreme value index of the upper tail: 1/alpha for a power tail, 0 for a light one. */
  readonly gamma: number;
  /** The density. */
  readonly pdf: LawFunction;
  /** The log density, also where the density underflows. */
  readonly logpdf: LawFunction;
  /** P(X ≤ x). */
  readonly cdf: LawFunction;
  /** P(X > x). */
  readonly sf: LawFunction;
  /** log P(X ≤ x). */
  readonly logcdf: LawFunction;
  /** log P(X > x). */
  readonly logsf: LawFunction;
  /** The x with P(X ≤ x) = p: the ends of the support at 0 and 1, and ±Infinity on overflow. */
  readonly quantile: LawFunction;
  /** The x with P(X > x) = p. */
  readonly isf: LawFunction;
  /** `n` independent draws. With the same seed, a longer sample starts with the shorter one. */
  readonly sample: (n: number, options?: SamplingOptions) => Float64Array;
  /** The ends of the support. */
  readonly support: () => { lower: number; upper: number };
  /** The mean: Infinity if the upper tail diverges. If both do, this throws `undefined-estimate`. */
  readonly mean: () => number;
  /** The variance, Infinity where the second moment diverges. */
  readonly variance: () => number;
}

/** A law that carries its family's name and its parameters. `JSON.stringify` writes the latter. */
export type ParametricLaw<Parameters> = KnownLaw &
  Readonly<Required<Parameters>> & {
    /** The parameters, from which the same law can be made again. */
    readonly toJSON: () => Required<Parameters>;
  } & FamilyLaw;

/** Moves and stretches a law: X becomes location + scale · X. */
export interface LocationScale {
  /** 0 by default. */
  readonly location?: number;
  /** Above 0; 1 by default. */
  readonly scale?: number;
}
