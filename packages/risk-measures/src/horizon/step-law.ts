import {
  ParetianError,
  type Control,
  type GivenOptions,
  type Law,
  type Sample,
} from '@paretian/core';
import type { RiskModelDeclarations } from '../estimators/model-options.js';
import { fitLossLaw } from '../severity/fit-loss-law.js';

type Side = 'upper' | 'lower';

/** The options of a risk measure that choose its model. */
export type StepOptions = GivenOptions<RiskModelDeclarations> & { tail: Side; threshold?: number };

/** One half of the law of a step: the tail of `law` on `side`, times `sign`. */
interface Half {
  readonly law: Law;
  readonly side: Side;
  readonly sign: number;
}

/** The law of one step, or of one innovation, with a tail fitted on each side. */
export interface StepLaw {
  readonly losses: Half;
  readonly gains: Half;
  /** The model of the losses, and how many values its tail holds. */
  readonly model: string;
  readonly k?: number;
  /** The same models, fitted to the same share of other values. */
  readonly refit: (part: Sample) => Pick<StepLaw, 'losses' | 'gains'>;
}

/** Gains raise the volatility and offset losses too, so their tail is fitted as well, where it can be. */
export function fitStepLaw(sample: Sample, options: StepOptions, control: Control): StepLaw {
  const { tail, center, estimator, tied, k, kUpper, kLower, threshold } = options;
  const sign = tail === 'upper' ? 1 : -1;
  const settled = options.model === 'auto' ? 'gpd' : options.model;
  const shared = { center, estimator, tied, model: settled };
  const fitOf = (data: Sample, own: Partial<StepOptions>) =>
    fitLossLaw(data, { ...shared, tail, ...own }, { ...control, wantsOnlyValue: true });
  const ofLosses = fitOf(sample, { model: options.model, k, kUpper, kLower, threshold });

  function gainsOf(data: Sample, losses: Law, counts: Partial<StepOptions>): Half & { k?: number } {
    if (ofLosses.k === undefined) return { law: losses, side: 'lower', sign };
    try {
      const fit = fitOf(data, { ...counts, tail: tail === 'upper' ? 'lower' : 'upper' });
      return { law: fit.law, side: 'upper', sign: -sign, k: fit.k };
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      return { law: losses, side: 'lower', sign };
    }
  }
  const gains = gainsOf(sample, ofLosses.law, { k, kUpper, kLower });
  return {
    losses: { law: ofLosses.law, side: 'upper', sign },
    gains,
    model: ofLosses.model,
    k: ofLosses.k,
    refit(part) {
      const scaled = (count?: number) => ({ k: count && Math.ceil((count * part.n) / sample.n) });
      const { law } = fitOf(part, scaled(ofLosses.k));
      return { losses: { law, side: 'upper', sign }, gains: gainsOf(part, law, scaled(gains.k)) };
    },
  };
}
