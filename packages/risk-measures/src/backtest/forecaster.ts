import { ParetianError, type Control, type Result, type Warning } from '@paretian/core';
import { garch, garchFilter } from '@paretian/time-series';
import type { Settings } from './options.js';

/** A model fitted to one window. */
export interface Forecaster {
  /** The value at risk of the period after `past`, which gives the window and what has followed. */
  next(past: () => Float64Array): number;
  readonly warnings: readonly Warning[];
}

export function fitForecaster(
  window: Float64Array,
  settings: Settings,
  control: Control,
): Forecaster {
  if (settings.filter === 'none') {
    const { risk, warnings } = estimateRisk(window, settings, control);
    return { next: () => risk, warnings };
  }
  // McNeil and Frey (2000): the residuals give the shape of the tail, the filter its scale.
  const fit = garch.estimate(window, {}, control);
  const { risk, warnings } = estimateRisk(fit.details.residuals, settings, control);
  const sign = settings.tail === 'upper' ? 1 : -1;
  return {
    next(past) {
      const { mean, volatility } = garchFilter(past(), fit).forecast;
      return sign * mean + volatility * risk;
    },
    warnings: [...fit.warnings, ...warnings],
  };
}

function estimateRisk(values: ArrayLike<number>, { estimator, tail }: Settings, control: Control) {
  // An estimator that cannot be told the side takes losses.
  const mustTurn = tail === 'lower' && !('tail' in estimator.options);
  const data = mustTurn ? Float64Array.from(values, (value) => -value) : values;
  const forValues = { ...control, wantsOnlyValue: true };
  const { estimates, warnings }: Result = estimator.estimate(data, {}, forValues);
  const risk = estimates.risk?.value;
  if (risk !== undefined && Number.isFinite(risk)) return { risk, warnings };
  const causes = warnings.map(({ message }) => ` ${message}`).join('');
  throw new ParetianError('undefined-estimate', `${estimator.name} gave no finite risk.${causes}`);
}
