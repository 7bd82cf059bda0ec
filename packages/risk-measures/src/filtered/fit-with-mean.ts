import type { Control, Sample } from '@paretian/core';
import {
  fitFilter,
  garch,
  ljungBox,
  type FitFilterOptions,
  type FittedFilter,
} from '@paretian/time-series';

const MOST_ORDER = 2;
const LEAST_SIZE_FOR_MEAN = 50;
/** As strict as the tests of order of an analysis. */
export const SIGNIFICANCE = 0.005;
/** Of neighbouring ranks. Returns show less than this, and levels more. */
const STRONG_CORRELATION = 0.15;
/** The two-sided 1% point of the normal law. */
const CRITICAL = 2.576;

/** What the ranks of a series say of its level: the p-value, and the correlation of neighbours. */
export function memoryOf(values: Sample | number[], control: Control) {
  const { estimates, details } = ljungBox.estimate(values, { of: 'ranks' }, control);
  const isFound = estimates.pValue.value < SIGNIFICANCE;
  return { isFound, neighbours: Math.abs(details.autocorrelations[0]) };
}

/**
 * The filter, with an autoregressive mean where a constant one would give the wrong forecast. A
 * correlation too weak to matter for one step adds up over several, so a sum heeds that too.
 */
export function fitWithMean(
  sample: Sample,
  options: FitFilterOptions,
  purpose: 'step' | 'sum',
  control: Control,
): FittedFilter | undefined {
  function remembers({ details }: FittedFilter): boolean {
    const { isFound, neighbours } = memoryOf(details.residuals, control);
    if (purpose === 'sum') return neighbours * Math.sqrt(sample.n) > CRITICAL;
    return isFound && neighbours > STRONG_CORRELATION;
  }
  let fit = fitFilter(sample, options, control);
  for (let ar = 1; fit && ar <= MOST_ORDER && sample.n >= LEAST_SIZE_FOR_MEAN; ar++) {
    if (!remembers(fit)) break;
    fit = fitFilter(sample, { ...options, ar }, control);
  }
  return fit;
}

/** The same model, fitted to other values. */
export function refitted({ options }: FittedFilter, part: Sample, { signal }: Control) {
  const { ar, variance, innovations } = options;
  return garch.estimate(part, { ar, variance, innovations }, { signal, wantsOnlyValue: true });
}
