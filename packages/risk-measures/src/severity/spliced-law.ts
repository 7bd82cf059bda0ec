import type { Law } from '@paretian/core';
import type { SplicedTail } from '../models/spliced/spliced-tail.js';
import { firstRank } from '../models/spliced/first-rank.js';
import { wholeLaw } from './whole-law.js';

/** The observed part of a law: its values in ascending order, and the probability beyond each. */
export interface Body {
  readonly values: Float64Array;
  readonly survival: Float64Array;
}

/** Steps up to the last value of the body, and from there `tail`, which is measured from `offset`. */
export function splicedLaw({ values, survival }: Body, tail?: SplicedTail, offset = 0): Law {
  const size = values.length;
  const edge = values[size - 1];
  function sf(x: number): number {
    if (x >= edge) return tail?.exceedanceAt(x - offset) ?? 0;
    return x < values[0] ? 1 : survival[firstRank(size, (step) => values[step] > x) - 1];
  }
  function isf(s: number): number {
    if (tail && s < tail.p) return Math.max(edge, offset + tail.lossAt(s));
    // Rounding in the product of Kaplan and Meier must not pass over a step.
    return values[firstRank(size - 1, (step) => survival[step] <= s * (1 + 1e-10))];
  }
  return wholeLaw({ sf, isf, continuousFrom: tail ? edge : Infinity, steps: values });
}

/** The same steps, scaled so that the tail has the probability `p`. */
export function leavingForTail({ values, survival }: Body, p: number): Body {
  const before = survival[survival.length - 1];
  return { values, survival: survival.map((s) => p + ((s - before) * (1 - p)) / (1 - before)) };
}
