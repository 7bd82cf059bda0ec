import {
  defineEstimator,
  ParetianError,
  type DefinedEstimator,
  type Estimate,
  type Input,
  type QuantityDeclaration,
  type Warning,
} from '@paretian/core';
import { spanOf } from '@paretian/time-series';
import { lossModelOf } from '../models/model-of.js';
import { peakLevels, peakOptions } from '../yearly/peak-levels.js';
import { estimatorDefinitionOf } from './define.js';
import { acceptedBy, needOf, type RiskModelDeclarations } from './model-options.js';
import type { RiskDetails } from './task.js';

const period = {
  type: 'number',
  help: 'The mean number of observations between exceedances.',
  default: 1000,
  above: 1,
} as const;

/** The declarations of the options that only {@link returnLevel} has. */
export type ReturnLevelDeclarations = Readonly<Record<'period', typeof period>> &
  typeof peakOptions;

/** The details of a return level. */
export interface ReturnLevelDetails extends RiskDetails {
  /** Where the span is known, `period` in years. */
  periodInYears?: number;
  /** With `returnPeriod`, the level of each period. `risk` is the first of them. */
  returnLevels?: (Estimate & Record<'period', number>)[];
  /** How the exceedances were grouped into events. */
  declustering?: 'gap' | 'extremal-index' | 'none';
  /** By the extremal index, the most rows from one exceedance of a cluster to the next. */
  runLength?: number;
  /** The scale of the peaks' excesses over the threshold. */
  scale?: number;
  /** The log-likelihood of those excesses. */
  logLikelihood?: number;
  /** The largest peaks, at most 200, each at the return period in years that its rank gives it. */
  peaks?: Record<'period' | 'value', number>[];
}

/**
 * The return level: the loss exceeded on average once in `period` observations. For a period $T$
 * and losses with cdf $F$,
 *
 * ```math
 * x_T = F^{-1}(1 - 1/T)
 * ```
 *
 * With `returnPeriod`, $T$ is in years, and a generalized Pareto tail is fitted to the peaks of the
 * clusters over a threshold $u$, which come at the rate $\lambda$ a year:
 *
 * ```math
 * x_T = u + \sigma \frac{(\lambda T)^\gamma - 1}{\gamma}
 * ```
 *
 * The threshold is chosen by its checks unless `threshold` or `k` gives it. The interval is that of
 * the profile likelihood of the tail and of a Poisson rate together. Where the threshold was chosen, it
 * also spans the intervals of a lower and a higher one, and the heaviest exponential tail that the
 * ten highest peaks allow.
 *
 * Source: Coles (2001), An Introduction to Statistical Modeling of Extreme Values.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { returnLevel } from '@paretian/risk-measures';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * // Once in ten years, if the losses are daily:
 * returnLevel.estimate(losses, { period: 3650, model: 'gpd' }).estimates.risk.value; // 12.70…
 * const { details } = returnLevel.estimate(losses, { returnPeriod: [10, 100], years: 20 });
 * details.ratePerYear; // 5
 * ```
 */
export const returnLevel: DefinedEstimator<
  ReturnLevelDeclarations & RiskModelDeclarations,
  { risk: QuantityDeclaration },
  ReturnLevelDetails
> = /* @__PURE__ */ defineReturnLevel();

function defineReturnLevel() {
  const byRows = estimatorDefinitionOf({
    name: 'return-level',
    summary:
      'The loss that is exceeded on average once in a given number of observations or years.',
    source: 'Coles (2001), An Introduction to Statistical Modeling of Extreme Values',
    options: { period },
    reads: 'tail',
    shift: 'equivariant',
    measure: (risk, options) => risk.returnLevel(options.period),
  });
  return defineEstimator<
    ReturnLevelDeclarations & RiskModelDeclarations,
    { risk: QuantityDeclaration },
    ReturnLevelDetails
  >({
    ...byRows,
    needs: (options) => (options.returnPeriod ? 'sequence' : needOf(options as never, false)),
    accepts: (options) =>
      options.returnPeriod ? ['counts', 'censored', 'truncated'] : acceptedBy(options as never),
    options: { period, ...peakOptions, ...byRows.options },
    truth: (law, options, n) =>
      options.returnPeriod ? undefined : byRows.truth?.(law, options, n),
    estimate(input, options, control) {
      const { returnPeriod, gap, decluster, fixedRate } = options;
      if (returnPeriod !== undefined) {
        if (options.period !== period.default) throw refusal(BOTH_PERIODS);
        const { name } = lossModelOf(options.model);
        if (!['empirical', 'gpd', 'auto'].includes(name)) {
          throw refusal(`Return periods in years use the model gpd, not ${name}.`);
        }
        const found = peakLevels(input, options, [returnPeriod].flat(), control);
        const unused = { period: undefined, estimator: undefined, tied: undefined };
        return { ...found, options: { ...unused, model: 'gpd' } };
      }
      if (gap !== undefined || decluster !== 'auto' || fixedRate) {
        throw refusal('Declustering and a fixed rate apply only to return periods in years.');
      }
      const found = byRows.estimate(input, options, control);
      const years = yearsIfKnown(input, options.years);
      const periodInYears = years && (options.period * years) / input.n;
      return {
        ...found,
        options: { ...found.options, decluster: undefined, fixedRate: undefined },
        ...(periodInYears && {
          warnings: [inYears(options.period, periodInYears), ...(found.warnings ?? [])],
          details: { ...(found.details as RiskDetails), years, periodInYears },
        }),
      };
    },
  });
}

const BOTH_PERIODS = 'Give a period in observations or return periods in years, not both.';
const refusal = (message: string) => new ParetianError('invalid-option', message);

function yearsIfKnown(input: Input, years: number | undefined): number | undefined {
  const times = input.given.form === 'extremes' ? undefined : input.observations.times;
  const isKnown = years ?? times?.some((time) => time !== times[0]);
  return isKnown ? spanOf(times, { years }).years : undefined;
}

const inYears = (rows: number, years: number): Warning => ({
  code: 'period-in-observations',
  message: `The period counts observations: ${rows} of them are ${Number(years.toPrecision(3))} years of these data.`,
  advice: [{ option: 'returnPeriod', text: 'For a period in years, use returnPeriod.' }],
});
