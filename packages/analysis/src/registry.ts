import { createRegistry, type Registry } from '@paretian/core';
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
} from '@paretian/k-selection';
import { meanExcess, recordSampleSize, sampleQuantile } from '@paretian/order-stats';
import { expectedShortfall, valueAtRisk } from '@paretian/risk-measures';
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
  stableMle,
  stableTailMle,
  tailScale,
} from '@paretian/stable-params';
import {
  berred,
  correctedHill,
  extendedPareto,
  generalizedHill,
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

/**
 * The built-in estimators by name. Register your own here, or in a registry of your own.
 *
 * @example
 * registry.get('hill').estimate(losses, { k: 'reiss-thomas' });
 */
export const registry: Registry = /* @__PURE__ */ createRegistry([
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
  chengPeng,
  amse,
  hallBootstrap,
  doubleBootstrap,
  dreesKaufmann,
  guillouHall,
  ksDistance,
  quantileDistance,
  pathStability,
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
  stabilityTest,
  normalityTest,
  andersonDarling,
  kolmogorovSmirnov,
  chiSquare,
]);
