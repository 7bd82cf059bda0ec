import { checkedNumber } from '../distortions.js';
import type { ModelRisk } from '../models/model-risk.js';
import { definePerYear } from '../yearly/per-year.js';

const probabilityOf = (risk: ModelRisk, { loss }: { loss: number | undefined }) =>
  risk.exceedanceProbability(checkedNumber('exceedance-probability', 'loss', loss));

/**
 * The probability $S(x) = P(X > x)$ that a loss exceeds the amount `loss`. Under the model `gpd`,
 * beyond the threshold $u$ of k extremes, and with the fitted shape and scale,
 *
 * ```math
 * S(x) = \frac{k}{n} \left( 1 + \gamma \frac{x - u}{\sigma} \right)^{-1/\gamma}
 * ```
 *
 * With `perYear` it adds the expected number of such losses in a year, beside the number observed.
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
export const exceedanceProbability = /* @__PURE__ */ definePerYear(
  {
    name: 'exceedance-probability',
    summary: 'The probability that a loss exceeds a given amount.',
    source: 'Smith (1987)',
    options: { loss: { type: 'number', help: 'The amount, as a loss. Required.', unit: 1 } },
    reads: 'tail',
    range: [0, 1],
    unit: 0,
    measure: probabilityOf,
  },
  {
    countPerYear: {
      help: 'The expected number of such losses in a year.',
      unit: 0,
      expected: probabilityOf,
    },
    observedPerYear: {
      help: 'How many were recorded in a mean year.',
      unit: 0,
      observed: (value, { loss = NaN }) => Number(value > loss),
    },
  },
);
