import { sharedOptions } from '@paretian/core';
import { defineRiskMeasure } from './define.js';

/**
 * The expected shortfall: the mean of the value at risk over all probabilities from the given one
 * to 1.
 *
 * ```math
 * \mathrm{ES}_p = \frac{1}{1 - p} \int_p^1 \mathrm{VaR}_q \, dq
 * ```
 *
 * It is an `undefined-estimate` where the fitted tail has no finite mean.
 *
 * Source: McNeil, Frey and Embrechts (2015), Quantitative Risk Management.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { expectedShortfall } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const fit = expectedShortfall.estimate(losses, { probability: 0.975, model: 'gpd' });
 * fit.estimates.risk.value; // 4.797…
 * ```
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
