import {
  defineEstimator,
  sharedOptions,
  type DescribedLaw,
  type ResolvedOptions,
} from '@paretian/core';
import { maximumLikelihood, type FitDetails, type FitIntervalOptions } from '@paretian/fitting';
import { gevFamily } from '@paretian/laws';
import type { BlockMaxima } from '@paretian/time-series';
import { byLikelihood, byLMoments, FEWEST_FOR_L_MOMENTS, type MaximaFit } from './fits.js';
import { blocksUsed, levelsOf, maximaOptions, plotted, warningsOf } from './levels.js';
import { recordOf, turned } from './record.js';
import { checkedByYears } from './monthly.js';
import type { MaximaReturnLevels } from './types.js';

/** What a GEV fit adds to its details when it is given a `block` or a `returnPeriod`. */
export type MaximaDetails = Partial<
  Pick<MaximaReturnLevels, 'returnLevels' | 'maxima' | 'span' | 'blocks'>
>;

type Options = ResolvedOptions<typeof maximaOptions>;

const plainFit = /* @__PURE__ */ maximumLikelihood(gevFamily);

const quantities = {
  shape: plainFit.quantities.shape,
  scale: plainFit.quantities.scale,
  location: plainFit.quantities.location,
  returnLevel: {
    help: 'The return level, where one period is asked for.',
    unit: 1,
    optional: true,
  },
} as const;

const needs = ({ block }: Readonly<Record<string, unknown>>) => (block ? 'sequence' : 'sample');

function findingsOf(record: BlockMaxima, fit: MaximaFit, { returnPeriod = [] }: Options) {
  const returnLevels = levelsOf(record, fit, [returnPeriod].flat());
  const details: MaximaDetails = {
    returnLevels,
    span: record.span,
    blocks: blocksUsed(record),
    maxima: plotted(record),
  };
  return {
    level: returnLevels.length === 1 ? { returnLevel: returnLevels[0] } : {},
    details,
    warnings: [...warningsOf(record), ...fit.warnings],
  };
}

/** Only draws that are annual maxima themselves have a known truth. */
function truthOf(law: DescribedLaw, { block, tail, years, returnPeriod }: Options, fixed = {}) {
  if (block !== undefined || tail === 'lower') return {};
  const isAnnual = typeof returnPeriod === 'number' && years === undefined;
  return {
    ...plainFit.truth?.(law, fixed),
    ...(isAnnual && { returnLevel: law.quantile(1 - 1 / returnPeriod) }),
  };
}

/**
 * Maximum likelihood for the GEV distribution, with return levels in years and their profile
 * intervals. It fits the data as they are, or with `block` the maxima of dated rows. See
 * {@link returnLevelsFromMaxima} for the definitions.
 *
 * @example
 * ```ts
 * import { gev } from '@paretian/laws';
 * import { gevMle } from '@paretian/risk-measures';
 *
 * const floods = gev({ shape: 0.1, scale: 20, location: 100 }).sample(60, { seed: 1 });
 * gevMle.estimate(floods, { returnPeriod: [10, 100] }).details.returnLevels?.length; // 2
 * ```
 */
export const gevMle = /* @__PURE__ */ defineEstimator({
  name: 'gev-mle',
  kind: 'fit',
  summary: 'Maximum likelihood for the generalized extreme value distribution, with return levels.',
  source: 'Prescott and Walden (1980); Coles (2001)',
  needs,
  accepts: ['observations'],
  minSize: 3,
  options: {
    ...(plainFit.options as Record<
      'shape' | 'scale' | 'location',
      { type: 'number'; help: string }
    > & {
      confidence: typeof sharedOptions.confidence;
      interval: {
        type: 'choice';
        help: string;
        choices: NonNullable<FitIntervalOptions['interval']>[];
      };
    }),
    ...maximaOptions,
  },
  quantities,
  estimate({ observations }, options, control) {
    const { shape, scale, location, confidence, interval, block, tail, returnPeriod } = options;
    const fixed = { shape, scale, location };
    const record = (block ?? returnPeriod) ? recordOf(observations, options) : undefined;
    const fitTo = (maxima: BlockMaxima) =>
      byLikelihood(maxima, { fixed, confidence, interval }, control);
    const found = record && findingsOf(record, checkedByYears(record, fitTo), options);
    const maxima = record?.maxima ?? turned(observations, tail);
    const plain = plainFit.estimate(maxima, { ...fixed, confidence, interval }, control);
    const details: FitDetails & MaximaDetails = { ...plain.details, ...found?.details };
    const warnings = found?.warnings ?? plain.warnings;
    return { estimates: { ...plain.estimates, ...found?.level }, warnings, details };
  },
  truth(law, options) {
    const { shape, scale, location } = options;
    return truthOf(law, options, { shape, scale, location });
  },
});

/**
 * The GEV distribution with the first three L-moments of the maxima, which is steadier than maximum
 * likelihood on a short record. Its shape is below 1. Its intervals are fiducial, from 999 seeded
 * simulations. It takes `block` and `returnPeriod` as {@link gevMle} does.
 *
 * @example
 * ```ts
 * import { gevLMoments } from '@paretian/risk-measures';
 *
 * const floods = [112, 96, 143, 101, 127, 188, 109, 135];
 * gevLMoments.estimate(floods, { returnPeriod: 20 }).estimates.returnLevel?.interval;
 * ```
 */
export const gevLMoments = /* @__PURE__ */ defineEstimator({
  name: 'gev-l-moments',
  kind: 'fit',
  summary: 'The generalized extreme value distribution by L-moments, for short records of maxima.',
  source: 'Hosking, Wallis and Wood (1985)',
  needs,
  accepts: ({ block }) => (block ? ['observations'] : []),
  minSize: FEWEST_FOR_L_MOMENTS,
  options: { ...maximaOptions, confidence: sharedOptions.confidence, seed: sharedOptions.seed },
  quantities: { ...quantities, shape: { help: quantities.shape.help, unit: 0 } },
  estimate({ observations }, options, control) {
    const isYearly = (options.block ?? options.returnPeriod) !== undefined;
    const record = recordOf(
      observations,
      isYearly ? options : { ...options, years: observations.n },
    );
    const fit = checkedByYears(record, (maxima) => byLMoments(maxima, options, control));
    const found = isYearly ? findingsOf(record, fit, options) : undefined;
    const details: MaximaDetails = { ...found?.details };
    const warnings = found?.warnings ?? fit.warnings;
    return { estimates: { ...fit.parameters(), ...found?.level }, warnings, details };
  },
  truth: (law, options) => truthOf(law, options),
});
