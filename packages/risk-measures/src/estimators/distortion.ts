import { defineRiskMeasure } from './define.js';
import { distortionOf, distortionOptions } from './distortion-options.js';

/**
 * A distortion risk measure: the mean loss under the survival function $g(S(x))$, for a $g$ that
 * rises from 0 to 1.
 *
 * ```math
 * \int_0^{\infty} g(S(x)) \, dx - \int_{-\infty}^0 \left( 1 - g(S(x)) \right) dx
 * ```
 *
 * Source: Wang (1996).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { distortion } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const wang = { distortion: 'wang-transform', parameter: 0.3, model: 'gpd' } as const;
 * distortion.estimate(losses, wang).estimates.risk.value; // 1.683…
 * distortion.estimate(losses, { distortion: Math.sqrt }).estimates.risk.value; // 2.381…
 * ```
 */
export const distortion = /* @__PURE__ */ defineRiskMeasure({
  name: 'distortion',
  summary: 'The mean loss after the probabilities of exceedance are reweighed.',
  source: 'Wang (1996)',
  options: {
    ...distortionOptions,
    distortion: { ...distortionOptions.distortion, default: 'proportional-hazard' },
  },
  reads: 'both-tails',
  shift: 'equivariant',
  measure: (risk, options) => risk.distortion(distortionOf(options.distortion, options.parameter)),
});
