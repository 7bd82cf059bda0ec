import {
  ParetianError,
  resolveOptions,
  sharedOptions,
  type GivenOptions,
  type OptionDeclarations,
} from '@paretian/core';
import { filterOptions } from '@paretian/time-series';
import { valueAtRisk } from '../estimators/value-at-risk.js';
import { wrappers } from '../filtered/with-filter.js';
import { horizonOptions } from '../horizon/options.js';
import { checkSummable } from '../horizon/with-horizon.js';

/** The declarations of the options of {@link backtest}, for flags and forms. */
export const backtestOptions = {
  estimator: {
    type: 'estimator',
    help: 'The estimator of the value at risk or of the expected shortfall.',
    kind: 'risk-measure',
    default: valueAtRisk,
  },
  window: {
    type: 'integer',
    help: 'How many past values each fit sees.',
    default: 1000,
    min: 2,
  },
  refitEvery: {
    type: 'integer',
    help: 'How many periods a fit is used for.',
    default: 1,
    min: 1,
  },
  filter: filterOptions.filter,
  tail: {
    type: 'choice',
    help: 'Upper if the data are losses, lower if they are returns.',
    choices: ['upper', 'lower'],
    default: 'upper',
  },
  probability: sharedOptions.probability,
  variance: filterOptions.variance,
  innovations: filterOptions.innovations,
  horizon: {
    ...horizonOptions.horizon,
    help: 'Forecast and test the sums of this many steps, which do not overlap.',
  },
} as const satisfies OptionDeclarations;

/** What {@link backtest} takes. `tail` and `probability` default to those of the estimator. */
export type BacktestOptions = GivenOptions<typeof backtestOptions>;

export type Settings = ReturnType<typeof resolveSettings>;

/** Its figure would be held against losses of another length, or go stale between the fits. */
function ownForecast(name: string, noun: string): ParetianError {
  return new ParetianError(
    'invalid-option',
    `This ${name} has ${noun} of its own, which a backtest cannot follow. Give the plain ` +
      'estimator, with "filter" and "horizon" as options of the backtest.',
  );
}

/** The checked options, with the estimator set to the same tail and probability as the test. */
export function resolveSettings(given: BacktestOptions) {
  const resolved = resolveOptions('backtest', backtestOptions, given);
  const { estimator, horizon = 1 } = resolved;
  const filter = (resolved.variance ?? resolved.innovations) ? 'garch' : resolved.filter;
  if (horizon > 1) checkSummable(estimator);
  const wrapper = wrappers.get(estimator);
  if (wrapper) throw ownForecast(estimator.name, wrapper);
  if (!('risk' in estimator.quantities)) {
    throw new ParetianError(
      'invalid-option',
      `A backtest reads the quantity "risk", but ${estimator.name} gives only ` +
        `${Object.keys(estimator.quantities).join(', ')}. Name its value at risk "risk".`,
    );
  }
  const shared = (['tail', 'probability'] as const).filter((name) => name in estimator.options);
  const values = Object.fromEntries(
    shared.map((name) => [
      name,
      given[name] ?? estimator.preset[name] ?? estimator.options[name].default ?? resolved[name],
    ]),
  );
  // The default model of a horizon, written out so that the result records it.
  const { model = filter === 'garch' ? 'gpd' : 'auto' } = estimator.preset;
  return resolveOptions('backtest', backtestOptions, {
    ...resolved,
    ...values,
    filter,
    estimator: estimator.with({ ...values, ...(horizon > 1 && { model }) }),
  });
}
