import { largestTie, type Control, type Ties } from '@paretian/core';
import type { Parameterization } from '@paretian/stable-dist';
import { ALPHA_FLOOR, type Model } from './model.js';
import { standardize, type Standardized } from './standardize.js';
import { alphaFloorFor, tooManyTies, unboundedBelow } from './ties.js';

/** The parameters that the caller holds, in the unit of the data. */
export interface Pins {
  readonly alpha?: number | undefined;
  readonly beta?: number | undefined;
  readonly scale?: number | undefined;
  readonly location?: number | undefined;
  readonly parameterization: Parameterization;
}

/** A model of standardized data, with the way back to the caller's unit. */
export interface Problem extends Model, Standardized {
  readonly ties: Ties;
}

/** Sets up the likelihood of a sorted sample, and refuses one whose ties leave it no maximum. */
export function poseProblem(
  ascending: Float64Array,
  pins: Pins,
  control: Control = {},
  ties = largestTie(ascending),
): Problem {
  const { alpha, beta, scale, location, parameterization } = pins;
  // Neither a law of given scale nor a normal law can shrink onto the ties.
  const canShrink = scale === undefined && alpha !== 2;
  if (canShrink && unboundedBelow(ties) >= (alpha ?? 1)) throw tooManyTies(ties);

  const standardized = standardize(ascending);
  const { center, unit, sign } = standardized;
  return {
    ...standardized,
    ties,
    pinned: [
      alpha,
      alpha === 2 ? 0 : beta === undefined ? undefined : sign * beta + 0,
      scale === undefined ? undefined : Math.log(scale) - Math.log(unit),
      location === undefined ? undefined : 2 * sign * ((location / 2 - center / 2) / unit) + 0,
    ],
    parameterization,
    logUnit: Math.log(unit),
    alphaFloor: canShrink && alpha === undefined ? alphaFloorFor(ties) : ALPHA_FLOOR,
    checkpoint: checkpointOf(control),
  };
}

export function checkpointOf(control: Control): () => void {
  return () => control.signal?.throwIfAborted();
}
