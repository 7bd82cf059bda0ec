import {
  ParetianError,
  resolveOptions,
  sharedOptions,
  withAdvice,
  type Control,
  type AnyData,
  type GivenOptions,
  type Warning,
} from '@paretian/core';
import { filterOptions } from '@paretian/time-series';
import { expectedShortfall } from '../estimators/expected-shortfall.js';
import type { RiskModelDeclarations } from '../estimators/model-options.js';
import { valueAtRisk } from '../estimators/value-at-risk.js';
import { sequenceOf } from '../filtered/filter-series.js';
import { createHorizon } from './horizon.js';
import { horizonOptions } from './options.js';
import type { HorizonRisk } from './types.js';

/** What {@link horizonRisk} takes: the horizon, the filter, and the options of any risk measure. */
export type HorizonRiskOptions = GivenOptions<
  typeof horizonOptions & typeof filterOptions & RiskModelDeclarations
> & {
  /** How many steps are summed. */
  horizon: number;
  /** One probability or several; 0.99 by default. */
  probability?: number | readonly number[];
  /** In place of k, the loss beyond which the tail is fitted. With a filter, it is a residual. */
  threshold?: number;
};

const MEASURE_NAMES = { valueAtRisk: 'value at risk', expectedShortfall: 'expected shortfall' };

/**
 * The value at risk and the expected shortfall of the sum of the next `horizon` steps, which for log
 * returns is the return over that time.
 *
 * - With a filter, seeded paths run it on from the last value. Their innovations are the residuals,
 *   with both tails fitted by `model`, which is `'gpd'` by default.
 * - Otherwise, `model: 'stable'` gives the exact law of a sum of independent steps.
 * - With neither, the paths are of independent steps, and `model` is `'auto'` by default.
 *
 * The interval of a simulated figure joins its Monte Carlo error to the error of the fits.
 *
 * Source: McNeil and Frey (2000).
 *
 * @throws `undefined-estimate` if the values depend on each other and nothing allows for that, or
 * if no figure has an answer; `invalid-data` for under 100 values, or sorted ones.
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { horizonRisk } from '@paretian/risk-measures';
 *
 * const noise = normal().sample(1000, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const { figures } = horizonRisk(returns, { horizon: 10, filter: 'garch', tail: 'lower' });
 * figures[0].valueAtRisk; // { value, interval, monteCarloError, squareRootOfTime, paths }
 * ```
 */
export function horizonRisk(
  data: AnyData,
  options: HorizonRiskOptions,
  control: Control = {},
): HorizonRisk {
  const { horizon, paths, seed, filter, variance, innovations, probability, ...ofModel } = {
    ...options,
  };
  const declared = {
    ...horizonOptions,
    ...filterOptions,
    probability: { ...sharedOptions.probability, repeatable: true },
  } as const;
  const given = { horizon, paths, seed, filter, variance, innovations, probability };
  const settings = resolveOptions('horizonRisk', declared, given);
  if (settings.horizon === undefined) {
    throw new ParetianError(
      'invalid-option',
      'horizonRisk needs a horizon, such as { horizon: 10 }.',
    );
  }
  const measures = {
    valueAtRisk: valueAtRisk.with(ofModel),
    expectedShortfall: expectedShortfall.with(ofModel),
  };
  const sample = sequenceOf('A horizon', data);
  const step = { ...ofModel, tail: ofModel.tail ?? 'upper' };
  const sum = createHorizon(sample, { ...settings, horizon }, step, control);

  const warnings: Warning[] = [];
  const failures: ParetianError[] = [];
  const found: Pick<HorizonRisk, 'filter'> = {};
  const figures = [settings.probability].flat().map((probability) => {
    const row: HorizonRisk['figures'][number] = { probability };
    for (const name of ['valueAtRisk', 'expectedShortfall'] as const) {
      try {
        const measured = sum.measure(measures[name].with({ probability }));
        row[name] = measured.estimate;
        warnings.push(...measured.warnings);
        if (measured.oneStep.filter) found.filter = measured.oneStep.filter;
      } catch (error) {
        if (!(error instanceof ParetianError)) throw error;
        failures.push(error);
        const message = `No ${MEASURE_NAMES[name]} of ${horizon} steps at ${probability}: ${error.finding}`;
        warnings.push(withAdvice({ code: 'no-figure', message }, error.advice));
      }
    }
    return row;
  });
  if (failures.length === 2 * figures.length) throw failures[0];
  const distinct = new Map(warnings.map((warning) => [warning.message, warning]));
  return { ...sum.summary, figures, ...found, warnings: [...distinct.values()] };
}
