import { checkedNumber } from '../distortions.js';
import { defineRiskMeasure } from './define.js';

/**
 * The probability that a loss exceeds the amount `loss`.
 *
 * @example
 * exceedanceProbability.estimate(returns, { tail: 'lower', loss: 0.1, model: 'gpd' });
 */
export const exceedanceProbability = /* @__PURE__ */ defineRiskMeasure({
  name: 'exceedance-probability',
  summary: 'The probability that a loss exceeds a given amount.',
  source: 'Smith (1987)',
  options: { loss: { type: 'number', help: 'The amount, as a loss. Required.', unit: 1 } },
  reads: 'tail',
  range: [0, 1],
  unit: 0,
  measure: (risk, { loss }) =>
    risk.exceedanceProbability(checkedNumber('exceedance-probability', 'loss', loss)),
});
