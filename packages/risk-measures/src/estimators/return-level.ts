import { defineRiskMeasure } from './define.js';

/**
 * The return level: the loss exceeded on average once in `period` observations.
 *
 * @example
 * returnLevel.estimate(losses, { period: 100 * 365, model: 'gpd' }); // once a century, if daily
 */
export const returnLevel = /* @__PURE__ */ defineRiskMeasure({
  name: 'return-level',
  summary: 'The loss that is exceeded on average once in a given number of observations.',
  source: 'Coles (2001), An Introduction to Statistical Modeling of Extreme Values',
  options: {
    period: {
      type: 'number',
      help: 'The mean number of observations between exceedances.',
      default: 1000,
      above: 1,
    },
  },
  reads: 'tail',
  shift: 'equivariant',
  measure: (risk, { period }) => risk.returnLevel(period),
});
