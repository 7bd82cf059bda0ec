import {
  ParetianError,
  withAdvice,
  type Notice,
  type Control,
  type ErrorCode,
  type Warning,
} from '@paretian/core';
import { fitForecaster } from './forecaster.js';
import type { Settings } from './options.js';

/** A window with no answer, and the periods that it left without a forecast. */
export interface BacktestFailure extends Notice {
  /** The index in the data of the first such period. */
  index: number;
  /** Its date, if the data have dates. */
  date?: string;
  /** How many periods in a row have no forecast. */
  periods: number;
  /** The code of the error that the fit threw. */
  code: ErrorCode;
  /** Its message. */
  message: string;
}

/** The forecasts for the values from index `window` on, NaN where there is none. */
export function roll(values: Float64Array, settings: Settings, { signal, onProgress }: Control) {
  const { window, refitEvery } = settings;
  const forecasts = new Float64Array(values.length - window).fill(NaN);
  const fits = Math.ceil(forecasts.length / refitEvery);
  const failures: BacktestFailure[] = [];
  const warnings: (readonly Warning[])[] = [];

  for (let fit = 0; fit < fits; fit++) {
    signal?.throwIfAborted();
    const start = fit * refitEvery;
    // The only way from the data to a model. It is a copy, so not even its buffer holds the future.
    const before = (index: number) => values.slice(start, index);
    let index = start + window;
    const end = Math.min(index + refitEvery, values.length);
    try {
      const forecaster = fitForecaster(before(index), settings, { signal });
      warnings.push(forecaster.warnings);
      for (; index < end; index++) {
        signal?.throwIfAborted();
        forecasts[index - window] = forecaster.next(() => before(index));
      }
    } catch (error) {
      signal?.throwIfAborted();
      // Even a refused option can be one window's doing: a k beyond its count of positive values.
      if (!(error instanceof ParetianError)) throw error;
      const failure = { index, periods: end - index, code: error.code, message: error.finding };
      failures.push(withAdvice(failure, error.advice));
    }
    onProgress?.({ done: fit + 1, total: fits });
  }
  return { forecasts, fits, failures, warnings };
}
