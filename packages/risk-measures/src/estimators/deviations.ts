import { defineRiskMeasure } from './define.js';

const deviation = {
  source: 'Wang (1998); Necir and Meraghni (2010); Brahimi, Meraghni, Necir and Touba (2012)',
  options: {
    r: {
      type: 'number',
      help: 'The power of the probabilities: the smaller, the more the tails weigh. It must exceed gamma.',
      default: 0.8,
      above: 0,
      below: 1,
    },
    integrals: {
      type: 'choice',
      help: 'Integrate the fitted tails exactly, or to leading order as published, which overstates.',
      choices: ['exact', 'leading-order'],
      default: 'exact',
    },
  },
  reads: 'both-tails',
  range: [0, Infinity],
  shift: 'invariant',
} as const;

/**
 * Wang's two-sided deviation, the mean of the right-tail and left-tail ones. For losses with cdf
 * $F$ and survival function $S$,
 *
 * ```math
 * \Delta_r = \frac{1}{2} \int_{-\infty}^{\infty} \left( S(x)^r + F(x)^r - 1 \right) dx
 * ```
 *
 * It is finite only if $r \alpha > 1$ in both tails.
 *
 * Source: Wang (1998); Necir and Meraghni (2010); Brahimi, Meraghni, Necir and Touba (2012).
 *
 * @example
 * ```ts
 * import { twoSidedDeviation } from '@paretian/risk-measures';
 * import { stable } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.7 }).sample(2000, { seed: 1 });
 * const options = { r: 0.9, model: 'weissman', kUpper: 80, kLower: 100 } as const;
 * twoSidedDeviation.estimate(returns, options).estimates.risk.value; // 0.2115…
 * ```
 */
export const twoSidedDeviation = /* @__PURE__ */ defineRiskMeasure({
  ...deviation,
  name: 'two-sided-deviation',
  summary: 'A spread that weighs both tails, and can be finite where the variance is not.',
  isSymmetric: true,
  measure: (risk, { r }) => risk.twoSidedDeviation(r),
});

/**
 * Wang's right-tail deviation: the proportional hazard premium less the mean. For losses with
 * survival function $S$,
 *
 * ```math
 * \int_{-\infty}^{\infty} \left( S(x)^r - S(x) \right) dx
 * ```
 *
 * Source: Wang (1998); Necir and Meraghni (2010); Brahimi, Meraghni, Necir and Touba (2012).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { rightTailDeviation } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * rightTailDeviation.estimate(losses, { r: 0.9, model: 'gpd' }).estimates.risk.value; // 0.08149…
 * ```
 */
export const rightTailDeviation = /* @__PURE__ */ defineRiskMeasure({
  ...deviation,
  name: 'right-tail-deviation',
  summary: 'A spread that weighs the largest losses.',
  measure: (risk, { r }) => risk.rightTailDeviation(r),
});

/**
 * Wang's left-tail deviation: the right-tail deviation of the negated losses. For losses with
 * cdf $F$,
 *
 * ```math
 * \int_{-\infty}^{\infty} \left( F(x)^r - F(x) \right) dx
 * ```
 *
 * Source: Wang (1998); Necir and Meraghni (2010); Brahimi, Meraghni, Necir and Touba (2012).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { leftTailDeviation } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * leftTailDeviation.estimate(losses, { r: 0.9 }).estimates.risk.value; // 0.03573…
 * ```
 */
export const leftTailDeviation = /* @__PURE__ */ defineRiskMeasure({
  ...deviation,
  name: 'left-tail-deviation',
  summary: 'A spread that weighs the smallest losses, or the largest gains.',
  measure: (risk, { r }) => risk.leftTailDeviation(r),
});
