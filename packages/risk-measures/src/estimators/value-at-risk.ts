import { sharedOptions } from '@paretian/core';
import { defineRiskMeasure } from './define.js';

/**
 * The value at risk: the least loss that is not exceeded with the given probability.
 *
 * ```math
 * \mathrm{VaR}_p = \inf \{ x : F(x) \ge p \}
 * ```
 *
 * The option `model` gives the cdf $F$ of the losses, here as in every risk measure:
 *
 * - `empirical`, the default: the sample, so this is the $\lceil np \rceil$-th smallest loss.
 * - `weissman`: beyond the threshold $u$ of k extremes, the loss exceeded with probability $s$ is
 *   $u (k / ns)^\gamma$, measured from `center`.
 * - `lpy`: the same with a second power term, by Li, Peng and Yang.
 * - `gpd`: that loss is $u + \sigma ((k / ns)^\gamma - 1) / \gamma$.
 * - `stable`: a fitted stable law.
 * - A family of laws, such as `studentFamily`: its law of greatest likelihood.
 * - Your own, from {@link defineLossModel}.
 *
 * Source: McNeil, Frey and Embrechts (2015), Quantitative Risk Management.
 *
 * @example
 * ```ts
 * import { valueAtRisk } from '@paretian/risk-measures';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.7, scale: 0.01 }).sample(2000, { seed: 1 });
 * const fit = valueAtRisk.estimate(returns, { tail: 'lower', probability: 0.999, model: 'gpd' });
 * fit.estimates.risk.value; // 0.1582…
 * ```
 */
export const valueAtRisk = /* @__PURE__ */ defineRiskMeasure({
  name: 'value-at-risk',
  summary: 'The loss that is not exceeded with the given probability.',
  source: 'McNeil, Frey and Embrechts (2015), Quantitative Risk Management',
  options: { probability: sharedOptions.probability },
  reads: 'tail',
  shift: 'equivariant',
  measure: (risk, { probability }) => risk.valueAtRisk(probability),
});
