import { createRegistry, type Registry, type RegistryEntry } from '@paretian/core';
import { maximumLikelihood } from '@paretian/fitting';
import {
  amse,
  chengPeng,
  doubleBootstrap,
  dreesKaufmann,
  fixedFraction,
  guillouHall,
  hallBootstrap,
  ksDistance,
  pathStability,
  quantileDistance,
  reissThomas,
  sequentialFit,
  tailFraction,
} from '@paretian/k-selection';
import {
  burrFamily,
  dumouchelFamily,
  frechetFamily,
  lognormalFamily,
  normalFamily,
  paretoFamily,
  studentFamily,
} from '@paretian/laws';
import { meanExcess, recordSampleSize, sampleQuantile } from '@paretian/order-stats';
import {
  builtInModels,
  distortion,
  exceedanceProbability,
  expectedShortfall,
  layerPremium,
  leftTailDeviation,
  returnLevel,
  rightTailDeviation,
  twoSidedDeviation,
  valueAtRisk,
} from '@paretian/risk-measures';
import { stableQuantile } from '@paretian/stable-dist';
import {
  andersonDarling,
  bergstromSeries,
  chiSquare,
  kolmogorovSmirnov,
  normalityTest,
  pengMean,
  recordScale,
  stabilityTest,
  stableEvt,
  stableEcf,
  stableFamily,
  stableMle,
  stableTailMle,
  tailScale,
} from '@paretian/stable-params';
import {
  berred,
  correctedHill,
  extendedPareto,
  generalizedHill,
  generalizedParetoFamily,
  gpd,
  hill,
  kernel,
  mittnikRachev,
  moment,
  pengQi,
  pickands,
  quantileRatio,
  trimmedHill,
} from '@paretian/tail-index';
import {
  extremalIndex,
  garch,
  jarqueBera,
  ljungBox,
  runsTest,
  shapiroWilk,
} from '@paretian/time-series';

/**
 * The built-in estimators, families of laws and loss models by name. Register your own here, or in a registry of your own.
 *
 * @example
 * ```ts
 * import { registry } from '@paretian/analysis';
 * import { pareto } from '@paretian/laws';
 *
 * const losses = pareto({ alpha: 3 }).sample(2000, { seed: 1 });
 * registry.get('hill').estimate(losses, { k: 'reiss-thomas' }).estimates.alpha?.value; // 3.150…
 * ```
 */
export const registry: Registry = /* @__PURE__ */ withModels([
  sampleQuantile,
  meanExcess,
  recordSampleSize,
  hill,
  pickands,
  berred,
  moment,
  gpd,
  quantileRatio,
  mittnikRachev,
  pengQi,
  correctedHill,
  generalizedHill,
  trimmedHill,
  kernel,
  extendedPareto,
  fixedFraction,
  reissThomas,
  sequentialFit,
  chengPeng,
  amse,
  hallBootstrap,
  doubleBootstrap,
  dreesKaufmann,
  guillouHall,
  ksDistance,
  quantileDistance,
  pathStability,
  tailFraction,
  stableMle,
  stableQuantile,
  stableEcf,
  stableTailMle,
  bergstromSeries,
  stableEvt,
  pengMean,
  tailScale,
  recordScale,
  valueAtRisk,
  expectedShortfall,
  twoSidedDeviation,
  rightTailDeviation,
  leftTailDeviation,
  distortion,
  layerPremium,
  exceedanceProbability,
  returnLevel,
  stabilityTest,
  normalityTest,
  andersonDarling,
  kolmogorovSmirnov,
  chiSquare,
  runsTest,
  ljungBox,
  jarqueBera,
  shapiroWilk,
  garch,
  extremalIndex,
  /* @__PURE__ */ maximumLikelihood(normalFamily),
  /* @__PURE__ */ maximumLikelihood(studentFamily),
  /* @__PURE__ */ maximumLikelihood(lognormalFamily),
  /* @__PURE__ */ maximumLikelihood(burrFamily),
  stableFamily,
  paretoFamily,
  generalizedParetoFamily,
  frechetFamily,
  burrFamily,
  studentFamily,
  lognormalFamily,
  normalFamily,
  dumouchelFamily,
]);

function withModels(entries: readonly RegistryEntry[]): Registry {
  return createRegistry([...entries, ...builtInModels]);
}
