import type { Law } from '@paretian/core';
import { orient, standardize, type OrientedLaw } from './oriented-law.js';
import { resolvedIntegral } from './resolved-integral.js';
import { stepIntegral } from './step-integral.js';
import { tailIntegral } from './tail-integral.js';
import { isPlain, powerWeight, type Weight, type Weights } from './weights.js';

/** The integrals that the measures are made of. `min` and `max` clamp the loss. */
export interface LossIntegrals {
  readonly law: OrientedLaw;
  /** The median, and the integrals of the weighted tails on either side of it. */
  around(weights: Weights, min: number, max: number): Record<'middle' | 'above' | 'below', number>;
  shortfall(probability: number, min: number, max: number): number;
  /** ∫ g(S) dx over `length` from `start`. */
  layer(weights: Weights, start: number, length: number): number;
}

/** The integrals of the loss sign × X. Each runs outwards, where a tail probability is accurate. */
export function lossIntegrals(law: Law, sign: 1 | -1): LossIntegrals {
  const { standard, scale, location } = standardize(law);
  const upper = orient(standard, sign);
  const lower = orient(standard, sign > 0 ? -1 : 1);
  const toStandard = (loss: number) => (loss - sign * location) / scale;
  const toLoss = (z: number) => sign * location + scale * z;
  const clamp = (z: number, min: number, max: number) =>
    Math.min(Math.max(z, toStandard(min)), toStandard(max));
  const outwards = (side: 1 | -1, weight: Weight, z: number, length: number) => {
    if (law.steps) return stepIntegral(law, side, weight, z, length);
    const oriented = side === sign ? upper : lower;
    return law.probabilityError !== undefined
      ? resolvedIntegral(oriented, weight, z, length, law.probabilityError)
      : tailIntegral(oriented, weight, z, length);
  };
  const above = (weight: Weight, z: number, length: number) => outwards(sign, weight, z, length);
  const below = (weight: Weight, z: number, length: number) =>
    outwards(sign > 0 ? -1 : 1, weight, -z, length);

  return {
    law: orient(law, sign),

    around(weights, min, max) {
      const middle = clamp(upper.quantile(0.5), min, max);
      return {
        middle: toLoss(middle),
        above: scale * above(weights[0], middle, toStandard(max) - middle),
        below: scale * below(weights[1], middle, middle - toStandard(min)),
      };
    },

    shortfall(p, min, max) {
      if (sign > 0 && law.sfIntegral) {
        const from = Math.min(Math.max(law.quantile(p), min), max);
        return from + law.sfIntegral(from, max) / (1 - p);
      }
      const plain = powerWeight(1);
      const start = clamp(upper.quantile(p), min, max);
      if (start === Infinity) return Infinity;
      // Far below the median, VaR + ∫ S / (1 − p) would cancel.
      const middle = p < 0.5 ? clamp(upper.quantile(0.5), min, max) : start;
      const excess = above(plain, middle, toStandard(max) - middle);
      if (excess === Infinity) return Infinity;
      const deficit = below(plain, middle, middle - start) - p * (middle - start);
      return toLoss(middle + (excess - deficit) / (1 - p));
    },

    layer(weights, start, length) {
      if (!(length > 0)) return 0;
      if (sign > 0 && law.sfIntegral && weights.every(isPlain)) {
        return law.sfIntegral(start, start + length);
      }
      const [from, span] = [toStandard(start), length / scale];
      const lowerSpan = Math.min(Math.max(upper.quantile(0.5) - from, 0), span);
      const middle = from + lowerSpan;
      const lowerPart = lowerSpan - below(weights[1], middle, lowerSpan);
      return scale * (lowerPart + above(weights[0], middle, span - lowerSpan));
    },
  };
}
