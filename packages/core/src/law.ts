/** Where a sampler gets its randomness. With neither field, every call draws afresh. */
export interface SamplingOptions {
  /** An integer. The same seed gives the same draws, in every release. */
  readonly seed?: number;
  /** Your own source of uniform numbers in [0, 1), in place of a seed. */
  readonly random?: () => number;
}

/** A continuous probability law on the real line. Implement it to bring your own. */
export interface Law {
  /** The density at `x`. */
  pdf(x: number): number;
  /** P(X ≤ x). */
  cdf(x: number): number;
  /** P(X > x), computed directly so that the far tail keeps its digits. */
  sf(x: number): number;
  /** The `x` with P(X ≤ x) = `p`. */
  quantile(p: number): number;
  /** The `x` with P(X > x) = `p`; it reaches further into the tail than `quantile(1 - p)`. */
  isf?(p: number): number;
  /** ∫ sf(x) dx up to `to`, which may be `Infinity`. Shortfalls and layer premiums then use it. */
  sfIntegral?(from: number, to: number): number;
  /**
   * For a law that starts as a step function, as a sample with a fitted tail does: where it steps, in
   * ascending order. It is continuous beyond the last. Integrals over the steps are then exact sums.
   */
  readonly steps?: Readonly<Float64Array>;
  /** The absolute error of `sf` and `cdf`, if they lose the far tails. A measure that rests there is refused. */
  readonly probabilityError?: number;
  /** `n` independent draws. */
  sample(n: number, options?: SamplingOptions): Float64Array;
}

/** A model of one tail beyond a threshold, in the unit of the tail's values. */
export interface TailModel {
  /** Where the model starts. */
  readonly threshold: number;
  /** The probability of exceeding the threshold, as a rule k/n. */
  readonly tailProbability: number;
  /** The extreme value index: moments of order 1/gamma and above are infinite if it is positive. */
  readonly gamma: number;
  /** The probability of exceeding `x`, for `x` at or beyond the threshold. */
  sf(x: number): number;
  /** The value exceeded with probability `p`, for `p` up to `tailProbability`. */
  isf(p: number): number;
}
