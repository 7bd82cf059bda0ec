import {
  allowForDependence,
  createSample,
  ParetianError,
  type Control,
  type Estimate,
  type Result,
  type ResultOf,
  type Sample,
} from '@paretian/core';
import { garch, garchFilter, ljungBox } from '@paretian/time-series';
import { dependenceOf } from './dependence.js';
import { keepOwnAdvice, withOwnAdvice } from './own-advice.js';
import type { ResolvedAnalysisOptions } from './options.js';
import type { AnyAnalysis, RiskAtProbability, RiskByModel } from './types.js';

type Filter = NonNullable<AnyAnalysis['garch']>;

export type Filtered = ReturnType<typeof filterByGarch>;

const MOST_ORDER = 2;
const LEAST_SIZE_FOR_MEAN = 50;

/** The GARCH fit and its standardised residuals. The fit keeps no series, so that it stays small. */
export function filterByGarch(sample: Sample, confidence: number, control: Control) {
  const whole = fitGarch(sample, confidence, control);
  const { details, ...fit } = whole;
  const { logLikelihood, persistence, forecast, residuals } = details;
  const filter: Filter = { ...fit, details: { logLikelihood, persistence, forecast } };
  return {
    filter,
    volatility: details.volatility,
    residuals: createSample(residuals),
    margins: marginsOf(whole, sample, control),
  };
}

/** Where a value says much of the next, a constant mean would give the wrong forecast. */
function fitGarch(sample: Sample, confidence: number, control: Control) {
  const remembers = (values: Sample | number[]) =>
    dependenceOf({ serialDependence: ljungBox.estimate(values, { of: 'ranks' }, control) })
      .isStrongInLevel;
  try {
    let fit = garch.estimate(sample, { confidence }, control);
    for (let ar = 1; ar <= MOST_ORDER && sample.n >= LEAST_SIZE_FOR_MEAN; ar++) {
      if (!remembers(fit.details.residuals)) break;
      fit = garch.estimate(sample, { confidence, ar }, control);
    }
    return withOwnAdvice(fit, 'garch');
  } catch (cause) {
    if (!(cause instanceof ParetianError)) throw cause;
    const { advice } = keepOwnAdvice(cause, 'garch');
    throw new ParetianError(cause.code, cause.finding, { cause, advice });
  }
}

/** The margins of error of the forecast, from refits without each block of the series. */
function marginsOf(fit: ResultOf<typeof garch>, sample: Sample, control: Control) {
  const { confidence, ar } = fit.options;
  const sizeOf = (residuals: number[]) => residuals.reduce((sum, z) => sum + Math.abs(z), 0);
  const size = sizeOf(fit.details.residuals);
  const exactly = (value: number) => ({
    value,
    interval: { lower: value, upper: value, confidence, method: 'exact' },
  });
  function refit(part: Sample) {
    const { forecast, residuals } = garchFilter(sample, garch.estimate(part, { ar }, control));
    // An error that all the volatilities share cancels in the residuals.
    const volatility = (forecast.volatility * sizeOf(residuals)) / size;
    return { estimates: { mean: exactly(forecast.mean), volatility: exactly(volatility) } };
  }
  const { mean, volatility } = fit.details.forecast;
  const estimates = { mean: exactly(mean), volatility: exactly(volatility) };
  const known = { estimator: 'garch', options: {}, estimates, warnings: [] } satisfies Result;
  const quantities = { mean: garch.quantities.mu, volatility: garch.quantities.omega };
  const wide = allowForDependence(known, sample, refit, quantities).estimates;
  return {
    mean: wide.mean.interval.upper - mean,
    volatility: wide.volatility.interval.upper - volatility,
  };
}

/** The risk of the residuals, moved to the forecast of the next step. Their errors add in squares. */
export function conditionalRiskOf(
  { filter, margins }: ReturnType<typeof filterByGarch>,
  risk: RiskAtProbability['risk'],
  tail: ResolvedAnalysisOptions['tail'],
): AnyAnalysis['conditionalRisk'] {
  const { mean, volatility } = filter.details.forecast;
  function movedEstimate({ value, standardError, interval }: Estimate): Estimate {
    const moved = (tail === 'upper' ? mean : -mean) + volatility * value;
    const marginTo = (end: number) =>
      Math.hypot(volatility * (end - value), margins.volatility * value, margins.mean);
    return {
      value: moved,
      ...(standardError !== undefined && { standardError: volatility * standardError }),
      ...(interval && {
        interval: {
          ...interval,
          lower: moved - marginTo(interval.lower),
          upper: moved + marginTo(interval.upper),
        },
      }),
    };
  }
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
