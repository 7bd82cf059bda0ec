import type { QuantileFunction } from '../loss-model.js';
import { upperEndOf } from '../quantile-loss.js';
import {
  exceedanceAt,
  integralAbove,
  integralBeyond,
  layerOf,
  lossAt,
  risesAt,
  type TailCurve,
} from '../tail-curve.js';
import type { EndWeight } from '../weights/weight.js';

/** A fitted tail of any shape, as the measures read it. S is its probability of exceedance. */
export interface SplicedTail {
  /** The probability of a loss in it. */
  readonly p: number;
  readonly start: number;
  /** The extreme value index, where the shape says it. */
  readonly gamma?: number;
  /** The same shape, with another probability of a loss in it. */
  withProbability(p: number): SplicedTail;
  lossAt(s: number): number;
  risesAt(s: number): boolean;
  /** Whether its losses are bounded. */
  hasEnd(): boolean;
  exceedanceAt(x: number): number;
  /** ∫ g(S(x)) dx over the whole tail. */
  integral(weight: EndWeight): number;
  /** ∫ g(S(x)) dx from x on. */
  integralAbove(weight: EndWeight, x: number): number;
  layer(weight: EndWeight, from: number, to: number): number;
}

/** A sum of powers, in closed form. */
export function powerTail(curve: TailCurve): SplicedTail {
  return {
    p: curve.p,
    start: curve.start,
    gamma: 0 - curve.slopes[0].exponent,
    withProbability: (p) => powerTail({ ...curve, p }),
    lossAt: (s) => lossAt(curve, s),
    risesAt: (s) => risesAt(curve, s),
    hasEnd: () => curve.slopes[0].exponent > 0,
    exceedanceAt: (x) => exceedanceAt(curve, x),
    integral: (weight) => integralBeyond(curve, weight, curve.p),
    integralAbove: (weight, x) => integralAbove(curve, weight, x),
    layer: (weight, from, to) => layerOf(curve, weight, from, to),
  };
}

/** Any law of the excesses over `start`, integrated numerically. */
export function excessTail(law: QuantileFunction, start: number, p: number): SplicedTail {
  const excess = upperEndOf(law);
  const inTail = (weight: EndWeight): EndWeight => ({
    at: (s) => weight.at(p * s),
    order: weight.order,
    moment: (s, exponent) => weight.moment(p * s, exponent),
    flatFrom: weight.flatFrom && weight.flatFrom / p,
  });
  const above = (weight: EndWeight, x: number) => excess.above(inTail(weight), x - start);
  return {
    p,
    start,
    withProbability: (other) => excessTail(law, start, other),
    // The error of p asks a little before the start. The mirror image is exact for an exponential.
    lossAt: (s) =>
      s > p ? start - excess.isf(p / s) : start + excess.isf(Math.min(s / p, 1 - Number.EPSILON)),
    risesAt: () => true,
    hasEnd: excess.hasEnd,
    exceedanceAt: (x) => p * excess.sf(x - start),
    integral: (weight) => above(weight, start),
    integralAbove: above,
    layer: (weight, from, to) =>
      to > from ? excess.layer(inTail(weight), from - start, to - start) : 0,
  };
}
