import { defineRiskMeasure } from './define.js';
import { distortionOf, distortionOptions } from './distortion-options.js';

/**
 * A distortion risk measure: the mean loss under the survival function g(S(x)), for a g that rises
 * from 0 to 1.
 *
 * @example
 * distortion.estimate(losses, { distortion: 'wang-transform', parameter: 0.3, model: 'gpd' });
 * distortion.estimate(losses, { distortion: (s) => Math.sqrt(s) });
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
