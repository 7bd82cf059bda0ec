import type { FittedLoss } from '../fitted-loss.js';
import type { End } from './ends.js';
import { layerFigure, weightedOf, type IntegralOptions } from './integrals.js';
import { exceedanceOf, quantileOf } from './points.js';

/**
 * The sample, less its center, as the law of the losses, with fitted tails where its ends have them.
 *
 * @param gains The other end, which only some measures read.
 */
export function splicedLoss(losses: End, gains: () => End, options: IntegralOptions): FittedLoss {
  const { confidence } = options;
  return {
    quantile: (s) => quantileOf(losses, s, options.wantsOnlyValue ? undefined : confidence),
    exceedance: (x) => exceedanceOf(losses, x, confidence),
    layer: (weight, from, to) => layerFigure(losses, weight, from, to, confidence),
    weighted: (weight) => weightedOf(losses, gains, weight, options),
  };
}
