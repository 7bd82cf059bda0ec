import type { FamilyLaw, SamplingOptions } from '@paretian/core';
import type { Parameterization, StableParameters } from './parameters.js';

/**
 * A stable law, made by {@link stable}. It is immutable, and its methods work detached, as in
 * `xs.map(law.pdf)`.
 *
 * From `pdf` to `isf`, a number gives a number by the exact route, and an array or typed array
 * gives a `Float64Array` by the fast route, to the same tolerance. NaN, a value that is not a
 * number and a probability outside [0, 1] throw `invalid-data`.
 */
export interface StableLaw extends FamilyLaw {
  /** The index of stability, in (0, 2]. */
  readonly alpha: number;
  /** The skewness, in [−1, 1]. */
  readonly beta: number;
  /** The scale, above 0. */
  readonly scale: number;
  /** The location, in this law's parameterization. */
  readonly location: number;
  /** How `location` is to be read. */
  readonly parameterization: Parameterization;

  /** The density. */
  readonly pdf: { (xs: ArrayLike<number>): Float64Array; (x: number): number };
  /** The log of the density, finite far beyond where the density underflows. */
  readonly logpdf: { (xs: ArrayLike<number>): Float64Array; (x: number): number };
  /** P(X ≤ x). */
  readonly cdf: { (xs: ArrayLike<number>): Float64Array; (x: number): number };
  /** P(X > x), computed directly so that the far tail keeps its digits. */
  readonly sf: { (xs: ArrayLike<number>): Float64Array; (x: number): number };
  /** log P(X ≤ x). */
  readonly logcdf: { (xs: ArrayLike<number>): Float64Array; (x: number): number };
  /** log P(X > x). */
  readonly logsf: { (xs: ArrayLike<number>): Float64Array; (x: number): number };
  /** The x with P(X ≤ x) = p: the ends of the support at 0 and 1, and ±Infinity on overflow. */
  readonly quantile: { (ps: ArrayLike<number>): Float64Array; (p: number): number };
  /** The x with P(X > x) = p. It reaches further into the upper tail than `quantile(1 - p)`. */
  readonly isf: { (ps: ArrayLike<number>): Float64Array; (p: number): number };

  /** E exp(itX), as its real and imaginary parts. */
  readonly characteristicFunction: (t: number) => { re: number; im: number };
  /**
   * `n` independent draws, by the method of Chambers, Mallows and Stuck (1976). With one seed, a
   * shorter sample is the start of a longer one. A draw beyond the largest double is ±Infinity.
   */
  readonly sample: (n: number, options?: SamplingOptions) => Float64Array;

  /** Where the density is highest. */
  readonly mode: () => number;
  /** The ends of the support. One is finite only if alpha < 1 and beta = ±1. */
  readonly support: () => { lower: number; upper: number };
  /**
   * The mean. For alpha ≤ 1 it is ±Infinity if beta = ±1; otherwise both tails diverge, and this
   * throws `undefined-estimate`.
   */
  readonly mean: () => number;
  /** 2 · scale² at alpha = 2, and Infinity below. */
  readonly variance: () => number;
  /**
   * The constants of P(X > x) ~ upper · x^−α and P(X < −x) ~ lower · x^−α, which are
   * scale^α (1 ± β) Γ(α) sin(πα/2) / π. A light tail has the constant 0.
   */
  readonly tailConstants: () => { lower: number; upper: number };
  /** alpha, or Infinity for a light or bounded tail: at alpha = 2, and opposite a beta of ±1. */
  readonly tailIndex: (side: 'upper' | 'lower') => number;

  /** The law of X + Y for an independent Y of the same alpha, in this law's parameterization. */
  readonly plus: (other: StableLaw) => StableLaw;
  /** The law of the sum of `n` independent copies of X. */
  readonly sumOf: (n: number) => StableLaw;
  /** The law of multiplier · X + shift. The multiplier may be negative, but not 0. */
  readonly affine: (multiplier: number, shift?: number) => StableLaw;
  /** The same law, with its location expressed in the given parameterization. */
  readonly withParameterization: (parameterization: Parameterization) => StableLaw;
  /** The five parameters, from which {@link stable} makes this law again. */
  readonly toJSON: () => Required<StableParameters>;
}
