import type { ResolvedOptions } from '@paretian/core';
import { checkedNumber } from '../distortions.js';
import type { ModelRisk } from '../models/model-risk.js';
import { definePerYear } from '../yearly/per-year.js';
import { distortionOf, distortionOptions, strayParameter } from './distortion-options.js';

const layerOptions = /* @__PURE__ */ (() =>
  ({
    retention: { type: 'number', help: 'The loss at which the layer starts. Required.', unit: 1 },
    limit: {
      type: 'number',
      help: 'The most that the layer pays. By default it has no limit.',
      min: 0,
      unit: 1,
    },
    ...distortionOptions,
  }) as const)();

function premiumOf(risk: ModelRisk, options: ResolvedOptions<typeof layerOptions>): number {
  const { retention, limit, distortion, parameter } = options;
  if (!distortion && parameter !== undefined) throw strayParameter(parameter);
  return risk.layerPremium({
    retention: checkedNumber('layer-premium', 'retention', retention),
    limit,
    distortion: distortion && distortionOf(distortion, parameter),
  });
}

/**
 * The premium of an excess-of-loss layer with retention $R$ and limit $L$, for each loss. With $S$
 * the survival function of the losses and $g$ the `distortion`,
 *
 * ```math
 * \int_R^{R + L} g(S(x)) \, dx
 * ```
 *
 * Without one, $g(s) = s$ and this is the mean payment, $\min(\max(X - R, 0), L)$ on average.
 *
 * With `perYear` it adds the cost and the count of a year, beside the burning cost. The span comes
 * from the dates or from `years`, and the intervals include the error of the rate.
 *
 * Source: Wang (1995).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { layerPremium } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * const fit = layerPremium.estimate(losses, { retention: 5, limit: 20, model: 'gpd' });
 * fit.estimates.risk.value; // 0.01372…
 * ```
 */
export const layerPremium = /* @__PURE__ */ definePerYear(
  {
    name: 'layer-premium',
    summary: 'The mean payment of an excess-of-loss layer, for each loss.',
    source: 'Wang (1995)',
    options: layerOptions,
    reads: 'tail',
    range: [0, Infinity],
    measure: premiumOf,
  },
  {
    costPerYear: {
      help: 'The premium of a year: that of one loss times the losses in a year.',
      unit: 1,
      expected: premiumOf,
    },
    burningCost: {
      help: 'What the layer would have paid in a mean year, on the losses as recorded.',
      unit: 1,
      observed: (loss, { retention = NaN, limit = Infinity }) =>
        Math.min(Math.max(loss - retention, 0), limit),
    },
    countPerYear: {
      help: 'The expected number of losses in a year that reach the layer.',
      unit: 0,
      expected: (risk, { retention = NaN }) => risk.exceedanceProbability(retention),
    },
  },
);
