import { ParetianError, resolveOptions, sharedOptions, type Law } from '@paretian/core';
import { checkedNumber, type Distortion } from '../distortions.js';
import { distortionWeights } from './distortion-weights.js';
import type { LawRisk } from './law-risk.js';
import { lossIntegrals, type LossIntegrals } from './loss-integrals.js';
import { checkLaw } from './oriented-law.js';
import { deviationWeights, powerWeight, twoSidedWeight, type Weights } from './weights.js';

export type { Layer, LawRisk } from './law-risk.js';

/** Options of {@link riskOf}. */
export interface RiskOfOptions {
  /** `'upper'`, the default, for a law of losses; `'lower'` for one of returns, which is negated. */
  readonly tail?: 'upper' | 'lower';
}

const OPTIONS = {
  tail: { type: 'choice', help: 'The losses.', choices: ['upper', 'lower'], default: 'upper' },
} as const;

/**
 * The risk measures of any law, a user's own too; {@link LawRisk} gives their formulas. The far
 * tail is integrated analytically, as the power law that it has become, and a measure that diverges
 * is `Infinity`.
 *
 * @example
 * ```ts
 * import { riskOf } from '@paretian/risk-measures';
 * import { stable } from '@paretian/stable-dist';
 *
 * riskOf(stable({ alpha: 1.5 })).expectedShortfall(0.99); // 22.35…
 * riskOf(stable({ alpha: 1.7 })).twoSidedDeviation(0.6); // 15.14…
 * riskOf(stable({ alpha: 1.5, beta: -0.5 }), { tail: 'lower' }).valueAtRisk(0.99); // 9.791…
 * ```
 */
export function riskOf(law: Law, options: RiskOfOptions = {}): LawRisk {
  checkLaw(law);
  const { tail } = resolveOptions('riskOf', OPTIONS, options);
  return clampedRisk(lossIntegrals(law, tail === 'upper' ? 1 : -1), -Infinity, Infinity);
}

const checkedProbability = (owner: string, probability: unknown) =>
  resolveOptions(owner, { probability: sharedOptions.probability }, { probability }).probability;
const checkedR = (owner: string, r: unknown) =>
  checkedNumber(owner, 'r', r, { above: 0, below: 1 });

/** The fields of an options object, which has no others. */
function fieldsOf(owner: string, given: unknown, names: string[]): Record<string, unknown> {
  const isObject = typeof given === 'object' && given !== null;
  const unknown = isObject && Object.keys(given).find((name) => !names.includes(name));
  if (isObject && !unknown) return given as Record<string, unknown>;
  const fault = isObject
    ? `"${unknown}"`
    : `a value of type ${given === null ? 'null' : typeof given}`;
  throw new ParetianError(
    'invalid-option',
    `${owner} takes { ${names.join(', ')} }, not ${fault}.`,
  );
}

function clampedRisk(losses: LossIntegrals, min: number, max: number): LawRisk {
  const clamp = (x: number) => Math.min(Math.max(x, min), max);
  const plain = powerWeight(1);
  const deviation = (weights: Weights) => {
    const { above, below } = losses.around(weights, min, max);
    return above + below;
  };

  return Object.freeze<LawRisk>({
    valueAtRisk: (probability) =>
      clamp(losses.law.quantile(checkedProbability('valueAtRisk', probability))),

    expectedShortfall: (probability) =>
      losses.shortfall(checkedProbability('expectedShortfall', probability), min, max),

    twoSidedDeviation(r) {
      const weight = twoSidedWeight(checkedR('twoSidedDeviation', r));
      return deviation([weight, weight]);
    },

    rightTailDeviation: (r) => deviation(deviationWeights(checkedR('rightTailDeviation', r))),

    leftTailDeviation(r) {
      const [near, far] = deviationWeights(checkedR('leftTailDeviation', r));
      return deviation([far, near]);
    },

    distortion(g) {
      const { middle, above, below } = losses.around(distortionWeights(g), min, max);
      if (above < Infinity || below < Infinity) return middle + (above - below);
      throw new ParetianError(
        'undefined-estimate',
        'The distorted law has no mean, because both its tails diverge. Use the value at risk, ' +
          'or bound the loss with clamped({ min, max }).',
      );
    },

    layerPremium(layer) {
      const owner = 'layerPremium';
      const given = fieldsOf(owner, layer, ['retention', 'limit', 'distortion']);
      const retention = checkedNumber(owner, 'retention', given.retention);
      const { limit = Infinity, distortion } = given;
      const cover = limit === Infinity ? limit : checkedNumber(owner, 'limit', limit, { min: 0 });
      const weights: Weights =
        distortion === undefined ? [plain, plain] : distortionWeights(distortion as Distortion);
      const certain = Math.min(Math.max(min - retention, 0), cover);
      const start = Math.max(retention, min);
      return certain + losses.layer(weights, start, Math.min(cover - certain, max - start));
    },

    exceedanceProbability(loss) {
      if (Math.abs(loss) !== Infinity) checkedNumber('exceedanceProbability', 'loss', loss);
      if (loss >= max) return 0;
      return loss < min || loss === -Infinity ? 1 : losses.law.sf(loss);
    },

    returnLevel: (period) =>
      clamp(losses.law.isf(1 / checkedNumber('returnLevel', 'period', period, { above: 1 }))),

    clamped(bounds) {
      const { min: from = -Infinity, max: to = Infinity } = fieldsOf('clamped', bounds, [
        'min',
        'max',
      ]);
      const least = from === -Infinity ? from : checkedNumber('clamped', 'min', from);
      const range = least === -Infinity ? {} : { min: least };
      const most = to === Infinity ? to : checkedNumber('clamped', 'max', to, range);
      const hold = (x: number) => Math.min(Math.max(x, least), most);
      return clampedRisk(losses, hold(min), hold(max));
    },
  });
}
