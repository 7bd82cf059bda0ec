import type { Advice, Warning } from '@paretian/core';
import type { FittedFilter } from '@paretian/time-series';
import type { StepLaw } from './step-law.js';
import type { HorizonMethod } from './types.js';

export const DEPENDENT = 'The values, or their sizes, depend on those before them';

export const USE_FILTER: Advice = {
  option: 'filter',
  value: 'garch',
  text: "To simulate that dependence, use the filter 'garch'.",
};

export const NO_INTERVAL: Warning = {
  code: 'no-interval',
  message:
    'The figure of the sum has no interval, because the fit fails when parts of the data are left out.',
};

export function basisOf(
  method: HorizonMethod['method'],
  law?: StepLaw,
  fit?: FittedFilter,
): string {
  if (method === 'stable-sum' || !law) {
    return 'It comes from the exact law of a sum of independent steps of the fitted stable law.';
  }
  const noun = fit ? 'residuals' : 'values';
  const source =
    law.k !== undefined
      ? `the ${noun} with fitted ${law.model} tails (k = ${law.k} for the losses)`
      : `the ${law.model} law of the ${noun}`;
  if (!fit) {
    return `Tests find no dependence, so it comes from paths of independent draws from ${source}.`;
  }
  const mean = fit.options.ar > 0 ? `, with an AR(${fit.options.ar}) mean,` : '';
  return `It comes from paths that run the ${fit.options.variance} filter${mean} on from the last value, on draws from ${source}.`;
}
