import { withAdvice, type Control, type Warning } from '@paretian/core';
import { ljungBox, type FittedFilter } from '@paretian/time-series';
import { memoryOf, SIGNIFICANCE } from './fit-with-mean.js';

/** The filter's own warnings, and one if it has left dependence in its residuals. */
export function filterWarnings(fit: FittedFilter, control: Control): Warning[] {
  const { residuals } = fit.details;
  const sizes = ljungBox.estimate(residuals, { of: 'absolute-ranks' }, control);
  const clusters = sizes.estimates.pValue.value < SIGNIFICANCE;
  if (!clusters && !memoryOf(residuals, control).isFound) return fit.warnings;
  const finding = clusters
    ? 'Large residuals still come in clusters'
    : 'Each residual still depends on those before it';
  const message = `${finding}, so the filter misses some of the dependence.`;
  const text = "Let the data choose the model of the variance, with variance 'auto'.";
  const advice = clusters && !fit.choice ? [{ option: 'variance', value: 'auto', text }] : [];
  return [...fit.warnings, withAdvice({ code: 'residual-dependence', message }, advice)];
}
