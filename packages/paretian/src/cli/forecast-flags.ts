import type { Estimator } from '@paretian/core';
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
    applyTo: (estimator: Estimator): Estimator => withHorizon(estimator, given),
  };
}
