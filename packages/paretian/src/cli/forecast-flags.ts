import { ParetianError, type Estimator } from '@paretian/core';
import { horizonOptions, withHorizon } from '@paretian/risk-measures';
import { filterOptions } from '@paretian/time-series';
import type { Command } from 'commander';
import { addFlags } from './flags.js';

/** Adds the flags of a filter and a horizon. Call it after an estimator's, so that they keep their names. */
export function addForecastFlags(command: Command) {
  const filter = {
    ...filterOptions.filter,
    help: "With garch, estimate on the residuals of a volatility filter. A risk is then the next step's.",
  };
  const given = addFlags(command, 'Dependent data:', {
    name: 'forecast',
    options: { ...filterOptions, filter, ...horizonOptions },
  });
  return {
    /** Whether the order of the rows matters. */
    isOrdered: () => Object.values(given).some((value) => value !== 'none'),
    applyTo(estimator: Estimator): Estimator {
      checkFilterFlags(given);
      return withHorizon(estimator, given);
    },
  };
}

/** A model of the filter turns it on, which would overrule a `--filter none` that was typed. */
export function checkFilterFlags(given: Partial<Record<keyof typeof filterOptions, unknown>>) {
  const option = (['variance', 'innovations'] as const).find((name) => given[name] !== undefined);
  if (given.filter !== 'none' || option === undefined) return;
  const message = `${option} asks for a filter, but --filter none asks for none. Give only one of them.`;
  throw new ParetianError('invalid-option', message, { subject: { option, text: option } });
}
