import { weissmanTail } from '@paretian/tail-index';
import { defineLossModel } from '../define-loss-model.js';
import type { CurveFit } from '../fits.js';
import { curveOf, estimateTail, gammaLimits, unboundedGamma, type Fit } from './tail-estimate.js';

/**
 * The model `'weissman'`: the sample, with a power tail whose index comes from the option `estimator`.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { weissmanModel, valueAtRisk } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * valueAtRisk.estimate(losses, { model: weissmanModel }).options.model; // 'weissman'
 * ```
 */
export const weissmanModel = /* @__PURE__ */ defineLossModel({
  name: 'weissman',
  label: 'Weissman',
  summary: 'A power law continues the largest losses.',
  needs({ estimator: { needs, preset } }) {
    const nested = typeof needs === 'function' ? needs(preset) : needs;
    return nested === 'records' ? 'sequence' : nested;
  },
  takesK: true,
  k: { positive: true },
  accepts: ['observations'],
  tailEstimator: ({ estimator }) => estimator,
  reads: ['estimator', 'integrals'],
  readsOnly: true,
  fit(data, options, control) {
    const { fit, z } = estimateTail(options.estimator, data, options, control);
    return weissmanFit(fit, z);
  },
});

function weissmanFit(fit: Fit, z: number): CurveFit {
  const curve = curveOf(weissmanTail(fit));
  const ends = gammaLimits(fit, z)
    ?.map((gamma) => Math.max(0, gamma))
    .map((gamma) => ({ ...curve, slopes: [{ size: fit.threshold * gamma, exponent: -gamma }] }));
  return {
    curve,
    origin: 0,
    variants: ends ? [ends] : unboundedGamma(fit),
    warnings: fit.warnings,
  };
}
