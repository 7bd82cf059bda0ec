import { ParetianError, type Control, type Estimate, type Warning } from '@paretian/core';
import { fitLaw, type FitLawOptions } from '@paretian/fitting';
import { gevFamily } from '@paretian/laws';
import type { BlockMaxima } from '@paretian/time-series';
import { fitLMoments, levelOf } from './l-moments.js';
import { quickProfile } from './quick-profile.js';
import type { MaximaReturnLevels } from './types.js';

/** A GEV fit to maxima, by either method. */
export interface MaximaFit {
  readonly parameters: () => MaximaReturnLevels['parameters'];
  /** The level that a block with a maximum exceeds with this probability. */
  readonly levelAt: (probability: number) => Estimate;
  readonly warnings: readonly Warning[];
}

export const FEWEST_FOR_L_MOMENTS = 5;
const [FEWEST_FOR_LIKELIHOOD, SHORT_RECORD] = [10, 25];

/** Maxima a year. A block without an event has none. */
export const rateOf = ({ maxima: { n }, empty, blocksPerYear }: BlockMaxima) =>
  (blocksPerYear * n) / (n + empty.length);

function checkCount({ maxima: { n }, incomplete }: BlockMaxima, fewest: number, method: string) {
  if (n >= fewest) return;
  const more = incomplete.length > 0 ? `, beside ${incomplete.length} incomplete` : '';
  const other = n >= FEWEST_FOR_L_MOMENTS ? 'gev-l-moments' : 'shorter blocks';
  const message = `A fit to maxima by ${method} needs at least ${fewest} blocks, and the data have ${n}${more}. Use ${other}, or peaks over a threshold.`;
  throw new ParetianError('invalid-data', message);
}

export function byLikelihood(
  record: BlockMaxima,
  options: FitLawOptions & { confidence: number },
  control: Control,
): MaximaFit {
  checkCount(record, FEWEST_FOR_LIKELIHOOD, 'likelihood');
  const { maxima, empty } = record;
  const fit = fitLaw(gevFamily, maxima, options, control);
  // The empty blocks have measured the share that truncation hid, so the fit need not guess it.
  const floor = empty.length > 0 ? maxima.truncatedAt?.[0] : undefined;
  const { confidence, interval } = options;
  const isPlain =
    maxima.n >= SHORT_RECORD &&
    interval !== 'normal' &&
    fit.boundaries.length === 0 &&
    !(maxima.counts ?? maxima.censored ?? maxima.upper ?? maxima.truncatedAt);
  const short = {
    code: 'short-record',
    message: `With only ${maxima.n} maxima the likelihood's shape is erratic. Compare gev-l-moments.`,
  };
  return {
    parameters() {
      const { shape, scale, location } = fit.estimates();
      return { shape, scale, location };
    },
    levelAt: (probability) =>
      (isPlain ? quickProfile(fit, maxima.values, probability, confidence) : undefined) ??
      fit.estimateOf((law) => law.isf(probability * (floor === undefined ? 1 : law.sf(floor)))),
    warnings: [...fit.warnings, ...(maxima.n < SHORT_RECORD ? [short] : [])],
  };
}

export function byLMoments(
  record: BlockMaxima,
  options: { confidence: number; seed: number },
  control: Control,
): MaximaFit {
  checkCount(record, FEWEST_FOR_L_MOMENTS, 'L-moments');
  const { values, counts, censored, upper, truncatedAt } = record.maxima;
  if (counts ?? censored ?? upper ?? truncatedAt) {
    const message =
      'L-moments cannot allow for counted, censored, binned or truncated maxima. Use gev-mle.';
    throw new ParetianError('invalid-data', message);
  }
  const estimateOf = fitLMoments(values, options, control);
  const shape = estimateOf((law) => law.shape);
  const heavy = {
    code: 'heavy-maxima',
    message:
      'Above a shape of 0.5, L-moments give too low a shape and too low levels. Compare gev-mle.',
  };
  return {
    parameters: () => ({
      shape,
      scale: estimateOf((law) => law.scale),
      location: estimateOf((law) => law.location),
    }),
    levelAt: (probability) => estimateOf((law) => levelOf(law, probability)),
    warnings: shape.value > 0.5 ? [heavy] : [],
  };
}
