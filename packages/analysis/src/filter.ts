import { ParetianError, type Control, type Sample } from '@paretian/core';
import { filterSeries, type FilteredSeries } from '@paretian/risk-measures';
import type { Settings } from './given.js';
import { keepOwnAdvice, withOwnAdvice } from './own-advice.js';
import type { AnyAnalysis, RiskAtProbability, RiskByModel } from './types.js';

/** The filter that the settings ask for, if any. */
export function filterOf(sample: Sample, settings: Settings, control: Control) {
  const { filter, variance, innovations, confidence } = settings;
  try {
    return filterSeries(sample, { filter, variance, innovations, confidence }, control);
  } catch (cause) {
    if (!(cause instanceof ParetianError)) throw cause;
    const { advice } = keepOwnAdvice(cause, 'garch');
    throw new ParetianError(cause.code, cause.finding, { cause, advice });
  }
}

/** The fit without its series, so that it stays small. */
export function recordOfFilter({ fit }: FilteredSeries): NonNullable<AnyAnalysis['garch']> {
  const { details, ...rest } = withOwnAdvice(fit, 'garch');
  const { logLikelihood, persistence, forecast } = details;
  return { ...rest, details: { logLikelihood, persistence, forecast } };
}

/** The risk of the residuals, moved to the forecast of the next step. */
export function conditionalRiskOf(
  { nextStep }: FilteredSeries,
  risk: RiskAtProbability['risk'],
  tail: Settings['tail'],
): AnyAnalysis['conditionalRisk'] {
  const direction = tail === 'upper' ? 1 : -1;
  const byModel = (results: RiskByModel) =>
    Object.fromEntries(
      Object.entries(results).flatMap(([model, { estimates }]) =>
        estimates.risk ? [[model, nextStep(estimates.risk, direction)] as const] : [],
      ),
    );
  return {
    valueAtRisk: byModel(risk.valueAtRisk),
    expectedShortfall: byModel(risk.expectedShortfall),
  };
}
