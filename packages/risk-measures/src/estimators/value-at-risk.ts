import { sharedOptions } from '@paretian/core';
import { defineRiskMeasure } from './define.js';

/**
 * The value at risk: the least loss that is not exceeded with the given probability. The empirical
 * one is the ⌈np⌉-th smallest loss.
 *
 * @example
 * valueAtRisk.estimate(returns, { tail: 'lower', probability: 0.999, model: 'gpd' });
 */
export const valueAtRisk = /* @__PURE__ */ defineRiskMeasure({
  name: 'value-at-risk',
  summary: 'The loss that is not exceeded with the given probability.',
  source: 'McNeil, Frey and Embrechts (2015), Quantitative Risk Management',
  options: { probability: sharedOptions.probability },
  reads: 'tail',
  shift: 'equivariant',
  measure: (risk, { probability }) => risk.valueAtRisk(probability),
});
