import { defineRiskMeasure } from './define.js';

/**
 * The return level: the loss exceeded on average once in `period` observations. For a period $T$
 * and losses with cdf $F$,
 *
 * ```math
 * x_T = F^{-1}(1 - 1/T)
 * ```
 *
 * Source: Coles (2001), An Introduction to Statistical Modeling of Extreme Values.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { returnLevel } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * // Once in ten years, if the losses are daily:
 * returnLevel.estimate(losses, { period: 3650, model: 'gpd' }).estimates.risk.value; // 12.70…
 * ```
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
