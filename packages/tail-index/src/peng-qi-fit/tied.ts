import type { Control } from '@paretian/core';
import { findRoot } from '@paretian/numerics';
import { HILL_LOG_LIKELIHOOD, meanLogLikelihood, type Mixture } from './likelihood.js';

/** Without a floor the fit slides to w = 0 and a = 1/2, which is Hill's fit under another name. */
export const MIN_TIED_WEIGHT = 0.5;
/** Beyond this the density is negative at the threshold. */
export const MAX_TIED_WEIGHT = 2;

/** For these weights the score of a is positive below 1/2 and negative above 2. */
const [LOWEST, HIGHEST] = [0.48, 2.02];
const SCAN_STEPS = 48;

/** The maximum of the likelihood with b = 2a, found on its profile over a. */
export function fitTied(z: Float64Array, control: Control): Mixture {
  const decay = new Float64Array(z.length);
  const profile = (a: number): Mixture => {
    for (let i = 0; i < z.length; i++) decay[i] = 2 * Math.exp(-a * z[i]);
    return { a, b: 2 * a, w: bestWeight(decay) };
  };
  const score = (a: number) => {
    const { w } = profile(a);
    let sum = 0;
    for (let i = 0; i < z.length; i++) {
      const second = (1 - w) * decay[i];
      sum += (z[i] * second) / (w + second);
    }
    return 1 / a - 1 - sum / z.length;
  };

  let best: Mixture = { a: 1, b: 2, w: 1 };
  let highest = HILL_LOG_LIKELIHOOD;
  let [below, wasRising] = [LOWEST, true];
  for (let step = 1; step <= SCAN_STEPS; step++) {
    control.signal?.throwIfAborted();
    const above = LOWEST * (HIGHEST / LOWEST) ** (step / SCAN_STEPS);
    const isRising = score(above) > 0;
    if (wasRising && !isRising) {
      const peak = profile(findRoot(score, below, above));
      const height = meanLogLikelihood(z, peak);
      if (height > highest) [best, highest] = [peak, height];
    }
    [below, wasRising] = [above, isRising];
  }
  return best;
}

/** Maximises Σ ln(w + (1 − w) decay), which is concave in w. */
function bestWeight(decay: Float64Array): number {
  const score = (w: number) => {
    let sum = 0;
    for (let i = 0; i < decay.length; i++) sum += (1 - decay[i]) / (w + (1 - w) * decay[i]);
    return sum;
  };
  if (score(MIN_TIED_WEIGHT) <= 0) return MIN_TIED_WEIGHT;
  if (score(MAX_TIED_WEIGHT) >= 0) return MAX_TIED_WEIGHT;
  return findRoot(score, MIN_TIED_WEIGHT, MAX_TIED_WEIGHT);
}
