type Scalar = (value: number) => number;

/**
 * A law at location 0 and scale 1. The builder deals with everything outside the support: the
 * density is asked only at finite points of it, the tails only strictly inside, and the quantiles
 * only for 0 < p < 1.
 */
export interface Shape {
  readonly lower: number;
  readonly upper: number;
  readonly gamma: number;
  /** `undefined` where both tails diverge. */
  readonly mean: number | undefined;
  readonly variance: number;
  readonly logpdf: Scalar;
  readonly logcdf: Scalar;
  readonly logsf: Scalar;
  readonly quantile: Scalar;
  readonly isf: Scalar;
  /** These three default to the exponential of their logarithm. */
  readonly pdf?: Scalar;
  readonly cdf?: Scalar;
  readonly sf?: Scalar;
  /** 1 by default. */
  readonly uniformsPerDraw?: number;
  /** Turns uniform numbers into draws. Each law has its own loop, so that the engine inlines it. */
  readonly draw: (uniforms: Float64Array, out: Float64Array) => void;
}

/** log(1 − eˣ) for x ≤ 0. */
export function logOneMinusExp(x: number): number {
  return x > -Math.LN2 ? Math.log(-Math.expm1(x)) : Math.log1p(-Math.exp(x));
}

/** log(1 − e⁻ʰ) from log h, also where h underflows. */
export function logOfHazardCdf(logHazard: number): number {
  return logHazard < -40 ? logHazard : logOneMinusExp(-Math.exp(logHazard));
}

/** log(1 + eˣ). */
export function logOnePlusExp(x: number): number {
  return x > 40 ? x : Math.log1p(Math.exp(x));
}

/** The lower-tail functions of a law that is symmetric about 0, from its upper-tail ones. */
export function mirrored(logsf: Scalar, isf: Scalar) {
  return { logsf, isf, logcdf: (z: number) => logsf(-z), quantile: (p: number) => -isf(p) };
}
