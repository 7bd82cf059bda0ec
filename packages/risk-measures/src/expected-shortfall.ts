import { defineTailMeasure } from './tail-measure.js';

/**
 * The expected shortfall: the mean of the value at risk over all probabilities from the given one
 * to 1. It is an `undefined-estimate` where the fitted tail has no finite mean.
 *
 * @example
 * expectedShortfall.estimate(losses, { probability: 0.975 }).estimates.risk.value;
 */
export const expectedShortfall = /* @__PURE__ */ defineTailMeasure({
  name: 'expected-shortfall',
  summary: 'The mean loss beyond the value at risk.',
  measure: 'expectedShortfall',
});
