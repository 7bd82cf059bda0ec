import type { Observations, Sample } from '@paretian/core';
import { stableLoss } from '../../law/stable-loss.js';
import { defineLossModel } from '../define-loss-model.js';

/**
 * The model `'stable'`: the stable law of greatest likelihood. An interval is the range of the
 * measure over the likely laws.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { stableModel, valueAtRisk } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * valueAtRisk.estimate(losses, { model: stableModel }).options.model; // 'stable'
 * ```
 */
export const stableModel = /* @__PURE__ */ defineLossModel({
  name: 'stable',
  label: 'stable fit',
  summary: 'The stable law fitted to all the values.',
  needs: 'sample',
  accepts: ['observations'],
  usesCenter: false,
  isSymmetric: true,
  readsOnly: true,
  fit: ({ data, side }, { confidence }, control) =>
    stableLoss(data as Sample | Observations, side, confidence, control),
});
