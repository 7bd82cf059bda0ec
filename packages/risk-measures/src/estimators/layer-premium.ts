import { checkedNumber } from '../distortions.js';
import { defineRiskMeasure } from './define.js';
import { distortionOf, distortionOptions, strayParameter } from './distortion-options.js';

/**
 * The premium of an excess-of-loss layer, for each loss: the mean of min((X − retention)₊, limit).
 * With a `distortion` g it is the loaded premium, ∫ g(S(x)) dx over the layer.
 *
 * @example
 * layerPremium.estimate(losses, { retention: 10, limit: 40, model: 'gpd' }).estimates.risk;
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
