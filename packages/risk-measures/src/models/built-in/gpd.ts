import { gpd } from '@paretian/tail-index';
import { defineLossModel } from '../define-loss-model.js';
import type { CurveFit } from '../fits.js';
import { estimateTail, gammaLimits, unboundedGamma, valueOf, type Fit } from './tail-estimate.js';

/**
 * The model `'gpd'`: the sample, with a generalized Pareto tail fitted by maximum likelihood.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { gpdModel, valueAtRisk } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * valueAtRisk.estimate(losses, { model: gpdModel }).options.model; // 'gpd'
 * ```
 */
export const gpdModel = /* @__PURE__ */ defineLossModel({
  name: 'gpd',
  label: 'GPD',
  summary: 'A generalized Pareto tail, which may be heavy or light, continues the largest losses.',
  needs: 'tail',
  accepts: ['observations'],
  tailEstimator: () => gpd,
  reads: ['integrals'],
  usesCenter: false,
  readsOnly: true,
  fit(data, options, control) {
    const { fit, z } = estimateTail(gpd, data, options, control);
    return gpdFit(fit, z);
  },
});

/** Gamma and scale × (1 + gamma) are estimated independently (Cox and Reid 1987). */
function gpdFit(fit: Fit, z: number): CurveFit {
  const [gamma, scale] = [valueOf(fit, 'gamma'), valueOf(fit, 'scale')];
  const curveAt = (shape: number, size: number) => ({
    p: fit.k / fit.n,
    start: fit.threshold,
    slopes: [{ size, exponent: -shape }],
  });
  const shapes = gammaLimits(fit, z)?.map((end) =>
    curveAt(end, (scale * (1 + gamma)) / (1 + Math.max(-0.5, end))),
  );
  const margin = z * Math.sqrt((1 + 2 * gamma) / fit.k);
  const scales = [-margin, margin].map((step) => curveAt(gamma, scale * Math.exp(step)));
  return {
    curve: curveAt(gamma, scale),
    origin: fit.threshold,
    variants: shapes ? [shapes, scales] : unboundedGamma(fit),
    // That the tail has no index alpha is of no concern to a risk.
    warnings: fit.warnings.filter(({ code }) => code !== 'light-tail'),
  };
}
