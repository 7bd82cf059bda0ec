import {
  ParetianError,
  resolveOptions,
  sharedOptions,
  type Estimator,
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

/** The value of a plugin's own option `horizon`, or 1 if it has none. */
export function ownHorizonOf({ options, preset }: Estimator): number {
  const own = 'horizon' in options && (preset.horizon ?? options.horizon.default);
  return typeof own === 'number' && Number.isInteger(own) && own > 1 ? own : 1;
}

/** Whether the estimator's figure is that of the sum already, so that no paths are needed. */
export const forecastsOwnSum = ({ estimator, horizon = 1 }: Settings) =>
  horizon > 1 && horizon === ownHorizonOf(estimator);

export const OTHER_MEANING =
  "If the option means something else, set the backtest's horizon to 1 (--backtest-horizon 1).";

function checkOwnHorizon(name: string, own: number, horizon: number, isFiltered: boolean): void {
  if (horizon === own && !isFiltered) return;
  const conflict =
    horizon === own
      ? 'which a filter cannot scale by the volatility of one step'
      : `which cannot be held against sums of ${horizon}`;
  const message = `By its option "horizon", ${name} gives the risk of ${own} steps, ${conflict}. ${OTHER_MEANING}`;
  throw new ParetianError('invalid-option', message);
}

/** The checked options, with the estimator set to the same tail and probability as the test. */
export function resolveSettings(given: BacktestOptions) {
  const resolved = resolveOptions('backtest', backtestOptions, given);
  const { estimator } = resolved;
  const filter = (resolved.variance ?? resolved.innovations) ? 'garch' : resolved.filter;
  const wrapper = wrappers.get(estimator);
  if (wrapper) throw ownForecast(estimator.name, wrapper);
  const own = ownHorizonOf(estimator);
  const { horizon = own } = resolved;
  const isSimulated = horizon > 1 && own === 1;
  if (isSimulated) checkSummable(estimator);
  else if (horizon > 1) checkOwnHorizon(estimator.name, own, horizon, filter === 'garch');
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
    ...(horizon > 1 && { horizon }),
    estimator: estimator.with({ ...values, ...(isSimulated && { model }) }),
  });
}
