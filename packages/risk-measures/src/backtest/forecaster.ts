import type { Control } from '@paretian/core';
import { fitFilter, garchFilter, type FittedFilter } from '@paretian/time-series';
import type { Settings } from './options.js';

/** The filter of one window, which all models share. */
export interface Forecaster {
  readonly fit?: FittedFilter;
  /** What the models are fitted to: the window, or its standardised residuals. */
  readonly residuals: ArrayLike<number>;
  /**
   * Turns a risk of the residuals into that of a later period. `past` gives the window and what has
   * followed it, and is left out where nothing has.
   */
  next(past?: () => Float64Array): (risk: number) => number;
}

/** `start` is the fit of an earlier window, from which the search sets out. */
export function fitForecaster(
  window: Float64Array,
  { filter, variance, innovations, tail }: Settings,
  start: FittedFilter | undefined,
  control: Control,
): Forecaster {
  const options = { filter, variance, innovations, start };
  const fit = fitFilter(window, options, { ...control, wantsOnlyValue: true });
  if (!fit) return { residuals: window, next: () => (risk) => risk };
  // McNeil and Frey (2000): the residuals give the shape of the tail, the filter its scale.
  const sign = tail === 'upper' ? 1 : -1;
  return {
    fit,
    residuals: fit.details.residuals,
    next(past) {
      const { mean, volatility } = (past ? garchFilter(past(), fit) : fit.details).forecast;
      return (risk) => sign * mean + volatility * risk;
    },
  };
}
