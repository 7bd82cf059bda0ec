import { checkedNumber } from '../distortions.js';
import { defineRiskMeasure } from './define.js';

/**
 * The probability $S(x) = P(X > x)$ that a loss exceeds the amount `loss`. Under the model `gpd`,
 * beyond the threshold $u$ of k extremes, and with the fitted shape and scale,
 *
 * ```math
 * S(x) = \frac{k}{n} \left( 1 + \gamma \frac{x - u}{\sigma} \right)^{-1/\gamma}
 * ```
 *
 * Source: Smith (1987).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { exceedanceProbability } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const fit = exceedanceProbability.estimate(losses, { loss: 10, model: 'gpd' });
 * fit.estimates.risk.value; // 0.0006327…
 * ```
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
