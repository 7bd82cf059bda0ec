import { ParetianError } from '@paretian/core';
import { lpyTail, pengQi, type PowerTail } from '@paretian/tail-index';
import { defineLossModel } from '../define-loss-model.js';
import type { CurveFit } from '../fits.js';
import { noInterval } from '../fitted-loss.js';
import { curveOf, estimateTail, valueOf, type Fit } from './tail-estimate.js';

const tailEstimator = ({ tied }: { tied: boolean }) => pengQi.with({ tied });

/**
 * The model `'lpy'`: the sample, with the tail of Li, Peng and Yang, which has a second power term.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { lpyModel, valueAtRisk } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * valueAtRisk.estimate(losses, { model: lpyModel, tied: true }).options.model; // 'lpy'
 * ```
 */
export const lpyModel = /* @__PURE__ */ defineLossModel({
  name: 'lpy',
  label: 'LPY',
  summary: 'A power law with a second term, which corrects for bias, continues the largest losses.',
  needs: 'tail',
  accepts: ['counts'],
  tailEstimator,
  reads: ['tied', 'integrals'],
  readsOnly: true,
  fit(data, options, control) {
    const { fit, z } = estimateTail(tailEstimator(options), data, options, control);
    return lpyFit(fit, z, options.tied);
  },
});

/**
 * In a tied fit, gamma is Hill's estimate over a = (weight + 1)/2. The two are independent, with
 * relative variances 1/k and 3/k.
 */
function lpyFit(fit: Fit, z: number, tied: boolean): CurveFit {
  const tail = lpyTail(fit);
  // The bounds on its weight keep a tied fit from exploding.
  if (!tied && explodes(tail)) {
    const [{ message, finding = message, advice }] = tail.warnings;
    throw new ParetianError('undefined-estimate', finding, { advice });
  }
  const curve = curveOf(tail);
  const warnings = [...fit.warnings, ...tail.warnings];
  if (!tied) {
    const reason = 'the second exponent of a free Li-Peng-Yang fit has no reliable error.';
    const advice = [{ option: 'tied', value: true, text: 'Try a fit with tied.' }];
    return { curve, origin: 0, variants: noInterval(reason, advice), warnings };
  }
  const a = (valueOf(fit, 'weight') + 1) / 2;
  const curveAt = (hillFactor: number, aFactor: number) => {
    // The fit keeps its weight from 1/2 to 2.
    const moved = Math.min(1.5, Math.max(0.75, a * aFactor));
    const gamma = (tail.gamma * hillFactor * a) / moved;
    const values = { gamma, secondAlpha: 2 / gamma, weight: 2 * moved - 1 };
    const estimates = Object.entries(values).map(([name, value]) => [name, { value }] as const);
    return curveOf(lpyTail({ ...fit, estimates: Object.fromEntries(estimates) }));
  };
  const factors = (variance: number) =>
    [-z, z].map((end) => Math.exp(end * Math.sqrt(variance / fit.k)));
  const variants = [
    factors(1).map((each) => curveAt(each, 1)),
    factors(3).map((each) => curveAt(1, each)),
  ];
  return { curve, origin: 0, variants, warnings };
}

/**
 * Whether the second term exceeds the first on average over the tail. One that is large only at the
 * threshold, and dies away at once, moves a risk little.
 */
function explodes({ terms: [first, second] }: PowerTail): boolean {
  const ratioAtThreshold = Math.abs(second.coefficient / first.coefficient);
  return ratioAtThreshold / (1 + second.exponent - first.exponent) > 1;
}
