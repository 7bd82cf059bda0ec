import {
  createSample,
  ParetianError,
  type Control,
  type Estimate,
  type Sample,
} from '@paretian/core';
import { garch } from '@paretian/time-series';
import { keepOwnAdvice, withOwnAdvice } from './own-advice.js';
import type { ResolvedAnalysisOptions } from './options.js';
import type { Analysis, RiskByModel } from './types.js';

type Filter = NonNullable<Analysis['garch']>;

/** The GARCH fit and its standardised residuals. The fit keeps no series, so that it stays small. */
export function filterByGarch(sample: Sample, confidence: number, control: Control) {
  const { details, ...fit } = fitGarch(sample, confidence, control);
  const { logLikelihood, persistence, forecast, residuals } = details;
  const filter: Filter = { ...fit, details: { logLikelihood, persistence, forecast } };
  return { filter, residuals: createSample(residuals) };
}

function fitGarch(sample: Sample, confidence: number, control: Control) {
  try {
    return withOwnAdvice(garch.estimate(sample, { confidence }, control), 'garch');
  } catch (cause) {
    if (!(cause instanceof ParetianError)) throw cause;
    const { advice } = keepOwnAdvice(cause, 'garch');
    throw new ParetianError(cause.code, cause.finding, { cause, advice });
  }
}

/** The risk of the residuals, moved to the forecast of the next step. */
export function conditionalRiskOf(
  { details: { forecast } }: Filter,
  risk: Analysis['risk'],
  tail: ResolvedAnalysisOptions['tail'],
): Analysis['conditionalRisk'] {
  const meanLoss = tail === 'upper' ? forecast.mean : -forecast.mean;
  const moved = (value: number) => meanLoss + forecast.volatility * value;
  const movedEstimate = ({ value, standardError, interval }: Estimate): Estimate => ({
    value: moved(value),
    ...(standardError !== undefined && { standardError: forecast.volatility * standardError }),
    ...(interval && {
      interval: { ...interval, lower: moved(interval.lower), upper: moved(interval.upper) },
    }),
  });
  const byModel = (results: RiskByModel) =>
    Object.fromEntries(
      Object.entries(results).flatMap(([model, result]) =>
        result?.estimates.risk ? [[model, movedEstimate(result.estimates.risk)] as const] : [],
      ),
    );
  return {
    valueAtRisk: byModel(risk.valueAtRisk),
    expectedShortfall: byModel(risk.expectedShortfall),
  };
}
