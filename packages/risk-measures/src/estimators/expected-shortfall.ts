import { sharedOptions } from '@paretian/core';
import { defineRiskMeasure } from './define.js';

/**
 * The expected shortfall: the mean of the value at risk over all probabilities from the given one
 * to 1. It is an `undefined-estimate` where the fitted tail has no finite mean.
 *
 * @example
 * expectedShortfall.estimate(losses, { probability: 0.975, model: 'gpd' }).estimates.risk;
 */
export const expectedShortfall = /* @__PURE__ */ defineRiskMeasure({
  name: 'expected-shortfall',
  summary: 'The mean loss beyond the value at risk.',
  source: 'McNeil, Frey and Embrechts (2015), Quantitative Risk Management',
  options: { probability: sharedOptions.probability },
  reads: 'tail',
  shift: 'equivariant',
  measure: (risk, { probability }) => risk.expectedShortfall(probability),
});
