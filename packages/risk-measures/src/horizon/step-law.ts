import {
  ParetianError,
  type Control,
  type GivenOptions,
  type Law,
  type Sample,
} from '@paretian/core';
import type { RiskModelDeclarations } from '../estimators/model-options.js';
import { riskOf } from '../law/risk-of.js';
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

/** Cells to each factor e of the probability. One spans under 1% of it. */
const CELLS = 128;

/**
 * Turns a uniform number into a step, by a table of quantiles. Beyond the probability `deepest` it
 * gives the mean of that tail. That keeps the shortfall of a sum, which paths would mostly fall
 * short of, and bounds its Monte Carlo error.
 */
export function stepDrawer(
  { losses, gains }: Pick<StepLaw, 'losses' | 'gains'>,
  deepest: number,
): (uniform: number) => number {
  const last = Math.ceil(-Math.log(2 * deepest) * CELLS);
  const probabilityAt = (cell: number) => Math.exp(-cell / CELLS) / 2;
  const [high, low] = [losses, gains].map(({ law, side, sign }) => {
    const quantile = (s: number) =>
      side === 'lower' ? law.quantile(s) : (law.isf?.(s) ?? law.quantile(1 - s));
    const table = Float64Array.from({ length: last + 1 }, (_, cell) =>
      quantile(probabilityAt(cell + 0.5)),
    );
    const mean = riskOf(law, { tail: side }).expectedShortfall(1 - probabilityAt(last));
    if (Number.isFinite(mean)) table[last] = side === 'upper' ? mean : -mean;
    return table.map((value) => sign * value);
  });
  return (uniform) => {
    const isLoss = uniform > 0.5;
    const cell = Math.floor(-Math.log(2 * (isLoss ? 1 - uniform : uniform)) * CELLS);
    return (isLoss ? high : low)[Math.min(cell, last)];
  };
}
