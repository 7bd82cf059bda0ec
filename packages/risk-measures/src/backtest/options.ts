import {
  ParetianError,
  resolveOptions,
  sharedOptions,
  type GivenOptions,
  type OptionDeclarations,
} from '@paretian/core';
import { valueAtRisk } from '../estimators/value-at-risk.js';

/** The declarations of the options of {@link backtest}, for flags and forms. */
export const backtestOptions = {
  estimator: {
    type: 'estimator',
    help: 'The estimator of the value at risk.',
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
  filter: {
    type: 'choice',
    help: 'With garch, the risk is that of the residuals, scaled to the next volatility.',
    choices: ['none', 'garch'],
    default: 'none',
  },
  tail: {
    type: 'choice',
    help: 'Upper if the data are losses, lower if they are returns.',
    choices: ['upper', 'lower'],
    default: 'upper',
  },
  probability: sharedOptions.probability,
} as const satisfies OptionDeclarations;

/** What {@link backtest} takes. `tail` and `probability` default to those of the estimator. */
export type BacktestOptions = GivenOptions<typeof backtestOptions>;

export type Settings = ReturnType<typeof resolveSettings>;

/** The checked options, with the estimator set to the same tail and probability as the test. */
export function resolveSettings(given: BacktestOptions) {
  const resolved = resolveOptions('backtest', backtestOptions, given);
  const { estimator } = resolved;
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
  return resolveOptions('backtest', backtestOptions, {
    ...resolved,
    ...values,
    estimator: estimator.with(values),
  });
}
