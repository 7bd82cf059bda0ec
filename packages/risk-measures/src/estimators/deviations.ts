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
 * Wang's two-sided deviation ½ ∫ (Sʳ + Fʳ − 1) dx, the mean of the right-tail and left-tail ones.
 * It is finite only if r · alpha > 1 in both tails.
 *
 * @example
 * twoSidedDeviation.estimate(returns, { r: 0.9, model: 'weissman', kUpper: 80, kLower: 100 });
 */
export const twoSidedDeviation = /* @__PURE__ */ defineRiskMeasure({
  ...deviation,
  name: 'two-sided-deviation',
  summary: 'A spread that weighs both tails, and can be finite where the variance is not.',
  isSymmetric: true,
  measure: (risk, { r }) => risk.twoSidedDeviation(r),
});

/**
 * Wang's right-tail deviation ∫ (Sʳ − S) dx of the losses: the proportional hazard premium less the
 * mean.
 *
 * @example
 * rightTailDeviation.estimate(losses, { r: 0.9, model: 'gpd' }).estimates.risk;
 */
export const rightTailDeviation = /* @__PURE__ */ defineRiskMeasure({
  ...deviation,
  name: 'right-tail-deviation',
  summary: 'A spread that weighs the largest losses.',
  measure: (risk, { r }) => risk.rightTailDeviation(r),
});

/**
 * Wang's left-tail deviation ∫ (Fʳ − F) dx of the losses: the right-tail deviation of their
 * negative.
 *
 * @example
 * leftTailDeviation.estimate(losses, { r: 0.9 }).estimates.risk;
 */
export const leftTailDeviation = /* @__PURE__ */ defineRiskMeasure({
  ...deviation,
  name: 'left-tail-deviation',
  summary: 'A spread that weighs the smallest losses, or the largest gains.',
  measure: (risk, { r }) => risk.leftTailDeviation(r),
});
