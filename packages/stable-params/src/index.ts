/**
 * Fits a stable law to data, by likelihood, by the characteristic function or from the tails, and
 * tests whether one is tenable. Start with {@link stableMle} and {@link stabilityTest}.
 *
 * @packageDocumentation
 */

export type { StableCovariance } from './likelihood/estimates.js';
export { stableEcf } from './stable-ecf.js';
export { stableFamily } from './stable-family.js';
export { stableMle } from './stable-mle.js';
export { normalityTest } from './goodness-of-fit/normality-test.js';
export { stableTailMle } from './stable-tail-mle.js';
export { andersonDarling } from './goodness-of-fit/anderson-darling.js';
export { chiSquare } from './goodness-of-fit/chi-square.js';
export { kolmogorovSmirnov } from './goodness-of-fit/kolmogorov-smirnov.js';
export {
  summationCheck,
  type SummationCheck,
  type SummationFit,
  type SummationCheckOptions,
} from './goodness-of-fit/summation-check.js';
export { bergstromSeries } from './bergstrom-series.js';
export { pengMean } from './peng-mean.js';
export type { PengMeanDetails } from './published/peng.js';
export { recordScale, type RecordScaleDetails } from './record-scale.js';
export { stableEvt } from './stable-evt.js';
export { tailScale } from './tail-scale.js';
export type {
  StabilityComponent,
  StabilityComponents,
  StabilityTailComponent,
} from './stability/details.js';
export { stabilityTest } from './stability/stability-test.js';
export { closestStable, type ClosestStable, type ClosestStableOptions } from './closest-stable.js';
export {
  stableFitLeavesNormal,
  type StableFitLeavesNormalOptions,
} from './stable-fit-leaves-normal.js';
export {
  stableInformation,
  type StableInformation,
  type StableInformationOptions,
} from './stable-information.js';
export {
  stableLikelihoodSurface,
  type StableLikelihoodSurface,
  type StableLikelihoodSurfaceOptions,
} from './stable-likelihood-surface.js';
