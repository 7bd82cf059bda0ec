import { checkedNumber } from '../distortions.js';
import { defineRiskMeasure } from './define.js';
import { distortionOf, distortionOptions, strayParameter } from './distortion-options.js';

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
export const layerPremium = /* @__PURE__ */ defineRiskMeasure({
  name: 'layer-premium',
  summary: 'The mean payment of an excess-of-loss layer, for each loss.',
  source: 'Wang (1995)',
  options: {
    retention: { type: 'number', help: 'The loss at which the layer starts. Required.', unit: 1 },
    limit: {
      type: 'number',
      help: 'The most that the layer pays. By default it has no limit.',
      min: 0,
      unit: 1,
    },
    ...distortionOptions,
  },
  reads: 'tail',
  range: [0, Infinity],
  measure(risk, { retention, limit, distortion, parameter }) {
    if (!distortion && parameter !== undefined) throw strayParameter(parameter);
    return risk.layerPremium({
      retention: checkedNumber('layer-premium', 'retention', retention),
      limit,
      distortion: distortion && distortionOf(distortion, parameter),
    });
  },
});
