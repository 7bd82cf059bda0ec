/**
 * Risk measures of data ({@link valueAtRisk}, {@link expectedShortfall} and others, each under
 * several models of the losses) or of a known law ({@link riskOf}), and their {@link backtest}.
 *
 * @packageDocumentation
 */

export {
  aggregateLoss,
  type AggregateLaw,
  type AggregateLossOptions,
} from './aggregate/aggregate-loss.js';
export { backtest } from './backtest/backtest.js';
export {
  compareBacktests,
  type BacktestComparison,
  type BacktestLevel,
  type CompareBacktestsOptions,
} from './backtest/compare.js';
export type { BacktestRanking, RankedModel } from './backtest/ranking.js';
export type { Backtest, ShortfallBacktest } from './backtest/result.js';
export {
  shortfallTest,
  type ShortfallForecasts,
  type ShortfallTest,
  type ShortfallTestOptions,
} from './backtest/shortfall-test.js';
export {
  trafficLight,
  type TrafficLight,
  type TrafficLightWindow,
} from './backtest/traffic-light.js';
export {
  christoffersenTest,
  type ChristoffersenTest,
  type ExceedanceTransitions,
} from './backtest/christoffersen.js';
export type {
  Exceedances,
  ExceedanceTestOptions,
  LikelihoodRatioTest,
} from './backtest/exceedances.js';
export { kupiecTest, type KupiecTest } from './backtest/kupiec.js';
export { backtestOptions, type BacktestOptions } from './backtest/options.js';
export type { BacktestFailure } from './backtest/track.js';
export { dualPower, proportionalHazard, wangTransform, type Distortion } from './distortions.js';
export { riskOf, type LawRisk, type Layer, type RiskOfOptions } from './law/risk-of.js';
export { defineRiskMeasure, type RiskMeasureDefinition } from './estimators/define.js';
export {
  leftTailDeviation,
  rightTailDeviation,
  twoSidedDeviation,
} from './estimators/deviations.js';
export { distortion } from './estimators/distortion.js';
export { exceedanceProbability } from './estimators/exceedance-probability.js';
export { expectedShortfall } from './estimators/expected-shortfall.js';
export { lossQuantiles, type LossQuantiles } from './estimators/loss-quantiles.js';
export { layerPremium } from './estimators/layer-premium.js';
export type { RiskModelDeclarations } from './estimators/model-options.js';
export {
  returnLevel,
  type ReturnLevelDeclarations,
  type ReturnLevelDetails,
} from './estimators/return-level.js';
export type { RiskDetails } from './estimators/task.js';
export type { PerYearDeclarations } from './yearly/per-year.js';
export { valueAtRisk } from './estimators/value-at-risk.js';
export type { LossModel, QuantileFunction } from './models/loss-model.js';
export type { ModelRisk } from './models/model-risk.js';
export { empiricalModel } from './models/built-in/empirical.js';
export { gpdModel } from './models/built-in/gpd.js';
export { builtInModels, type BuiltInModelName } from './models/built-in/list.js';
export { lpyModel } from './models/built-in/lpy.js';
export { stableModel } from './models/built-in/stable.js';
export { weissmanModel } from './models/built-in/weissman.js';
export { defineLossModel, isLossModel } from './models/define-loss-model.js';
export type {
  DefinedLossModel,
  LossData,
  LossModelDefinition,
  LossModelOptions,
} from './models/definition.js';
export type {
  CurveFit,
  EmpiricalFit,
  ExcessFit,
  ExcessLaw,
  LawFit,
  LossFit,
  MeasureLimits,
  ParametricFit,
} from './models/fits.js';
export { lossModelOf, type LossModelReference } from './models/model-of.js';
export type { Slope, TailCurve } from './models/tail-curve.js';
export { gevLMoments, gevMle, type MaximaDetails } from './maxima/estimators.js';
export { returnLevelsFromMaxima } from './maxima/levels.js';
export type {
  BlocksUsed,
  MaximaReturnLevels,
  PeriodLevel,
  PlottedMaximum,
} from './maxima/types.js';
export { fitLossLaw, type LossLawFit } from './severity/fit-loss-law.js';
export { annualTotal, type AnnualTotalDetails } from './annual/annual-total.js';
export type { DispersionTest } from './annual/claim-count.js';
export type { ObservedYear } from './annual/observed-years.js';
export { filterSeries, type FilteredSeries } from './filtered/filter-series.js';
export { withFilter, type FilterSummary } from './filtered/with-filter.js';
export { horizonRisk, type HorizonRiskOptions } from './horizon/horizon-risk.js';
export { horizonOptions } from './horizon/options.js';
export type {
  HorizonAsides,
  HorizonEstimate,
  HorizonMethod,
  HorizonRisk,
} from './horizon/types.js';
export { withHorizon, type OverHorizon } from './horizon/with-horizon.js';
