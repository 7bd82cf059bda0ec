import { defineTailMeasure } from './tail-measure.js';

/**
 * The value at risk: the least loss that is not exceeded with the given probability.
 *
 * @example
 * valueAtRisk.estimate(returns, { tail: 'lower', probability: 0.99, model: 'stable' });
 */
export const valueAtRisk = /* @__PURE__ */ defineTailMeasure({
  name: 'value-at-risk',
  summary: 'The loss that is not exceeded with the given probability.',
  measure: 'valueAtRisk',
});
