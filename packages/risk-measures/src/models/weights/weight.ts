/** How a measure weighs one end of the losses, by the probability s of lying further out. */
export interface EndWeight {
  /** g(s), the weight of the outermost share s. It may be negative. */
  at(s: number): number;
  /** The power of s that g follows near 0. A tail needs a gamma below it. */
  readonly order: number;
  /** ∫ g(s) (s/p)^exponent ds/s from 0 to p; infinite where it diverges. */
  moment(p: number, exponent: number): number;
  /** The share from which g is constant. Its kink would spoil a numerical integral. */
  readonly flatFrom?: number;
  /** What stands in for it under a fitted tail, if only the leading order is wanted. */
  readonly leading?: EndWeight;
}

/**
 * A measure as the integral of the quantile function against a weight: one of both ends, or one
 * that lies wholly on the largest share `reach` of the losses.
 */
export type Weight = { readonly total: 0 | 1; readonly upper: EndWeight } & (
  { readonly lower: EndWeight } | { readonly reach: number }
);

/** Powers this close count as equal, so that rounding cannot make a divergent integral finite. */
const POLE_WIDTH = 1e-12;

/** ∫ s^power ds/s from 0 to 1. */
export const powerIntegral = (power: number) => (power > POLE_WIDTH ? 1 / power : Infinity);

/** (e^(rate × t) − 1)/rate, which is t at a rate of 0. */
export const growth = (rate: number, t: number) =>
  Math.abs(rate) < 1e-30 ? t : Math.expm1(rate * t) / rate;

/** The weight of a plain mean. */
export const EVEN: EndWeight = {
  at: (s) => s,
  order: 1,
  moment: (p, exponent) => p * powerIntegral(1 + exponent),
};

/** The mean of the largest share `reach` of the losses. */
export function shortfallWeight(reach: number): Weight {
  const upper: EndWeight = {
    at: (s) => Math.min(1, s / reach),
    flatFrom: reach,
    order: 1,
    moment(p, exponent) {
      if (p <= reach) return EVEN.moment(p, exponent) / reach;
      const depth = Math.log(p / reach);
      return Math.exp(-exponent * depth) * powerIntegral(1 + exponent) + growth(-exponent, depth);
    },
  };
  return { total: 1, upper, reach };
}
