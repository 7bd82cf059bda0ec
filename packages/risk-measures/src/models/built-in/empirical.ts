import { defineLossModel } from '../define-loss-model.js';

/**
 * The model `'empirical'`: the sample itself is the law of the losses. For censored, truncated or
 * binned values that is Kaplan and Meier's estimate.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { empiricalModel, valueAtRisk } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * valueAtRisk.estimate(losses, { model: empiricalModel }).options.model; // 'empirical'
 * ```
 */
export const empiricalModel = /* @__PURE__ */ defineLossModel({
  name: 'empirical',
  label: 'empirical',
  summary: 'The data alone, with nothing beyond the largest loss.',
  needs: 'tail',
  accepts: ['observations'],
  takesK: false,
  usesCenter: false,
  isSymmetric: true,
  fit: () => ({ empirical: true }),
});
