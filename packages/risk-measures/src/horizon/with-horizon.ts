import { ParetianError, resolveOptions, type Estimator, type GivenOptions } from '@paretian/core';
import { filterOptions } from '@paretian/time-series';
import { modelOptions } from '../estimators/model-options.js';
import { sequenceOf } from '../filtered/filter-series.js';
import { withFilter, wrap, type FilterSummary } from '../filtered/with-filter.js';
import { createHorizon } from './horizon.js';
import { horizonOptions } from './options.js';
import type { StepOptions } from './step-law.js';
import type { HorizonAsides, HorizonMethod } from './types.js';

/** What {@link withHorizon} adds to a result. */
export interface OverHorizon {
  /** How the figure of the sum was found, and what stands beside it. One step has none. */
  horizon?: HorizonMethod & HorizonAsides;
  /** The filter, if there is one. */
  filter?: FilterSummary;
}

/**
 * The same risk measure, of the sum of the next `horizon` steps, as {@link horizonRisk} finds it.
 * It serves the value at risk, the shortfall, and any measure of {@link defineRiskMeasure} that has
 * a `probability` and the unit of the data. With no horizon, or one of 1, it is {@link withFilter}.
 *
 * @throws `invalid-option` for any other estimator.
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { valueAtRisk, withHorizon } from '@paretian/risk-measures';
 *
 * const noise = normal().sample(1000, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * const tenDays = withHorizon(valueAtRisk, { horizon: 10, filter: 'garch' });
 * tenDays.estimate(returns, { tail: 'lower' }).horizon?.squareRootOfTime;
 * ```
 */
export function withHorizon<Given, Output>(
  estimator: Estimator<Given, Output>,
  options: GivenOptions<typeof horizonOptions & typeof filterOptions>,
): Estimator<Given, Output & OverHorizon> {
  const declared = { ...horizonOptions, ...filterOptions };
  const { horizon, paths, seed, ...ofFilter } = resolveOptions('withHorizon', declared, options);
  const plain = estimator as unknown as Estimator;
  if (horizon !== undefined) checkSummable(plain);
  else if ((paths ?? seed) !== undefined) {
    const message = 'The paths and their seed serve only a horizon.';
    const advice = [{ option: 'horizon', text: 'Give horizon too.' }];
    throw new ParetianError('invalid-option', message, { advice });
  }
  const wrapped =
    horizon === undefined || horizon === 1
      ? withFilter(plain, ofFilter)
      : wrap(
          plain,
          'a horizon',
          { ...ofFilter, horizon, paths, seed },
          (inner, data, given, control = {}) => {
            const measure = inner.with(given ?? {});
            const settings = { ...ofFilter, horizon, paths, seed };
            const sample = sequenceOf('A horizon', data);
            const sum = createHorizon(sample, settings, stepOptionsOf(measure), control);
            const { estimate, oneStep, warnings } = sum.measure(measure);
            const { value, standardError, interval, ...asides } = estimate;
            const risk = {
              value,
              ...(standardError !== undefined && { standardError }),
              ...(interval && { interval }),
            };
            // The details are of one step, and would be read as those of the sum.
            const result = {
              ...oneStep,
              estimates: { risk },
              warnings,
              horizon: { ...sum.summary, ...asides },
            };
            delete result.details;
            return result;
          },
        );
  return wrapped as unknown as ReturnType<typeof withHorizon<Given, Output>>;
}

export function checkSummable({ name, kind, options, quantities }: Estimator): void {
  const isMeasure = kind === 'risk-measure' && 'risk' in quantities && quantities.risk.unit === 1;
  if (
    isMeasure &&
    ['probability', ...Object.keys(modelOptions(false))].every((one) => one in options)
  )
    return;
  const message = `A horizon is for a risk at a probability, such as value-at-risk or expected-shortfall, and not for ${name}.`;
  throw new ParetianError('invalid-option', message);
}

export function stepOptionsOf({ preset }: Estimator): StepOptions {
  const names = [...Object.keys(modelOptions(false)), 'threshold'];
  const given = Object.entries(preset).filter(([name]) => names.includes(name));
  return { tail: 'upper', ...Object.fromEntries(given) };
}
