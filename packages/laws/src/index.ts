/**
 * Laws with known tails, for simulation and comparison. The stable law is in
 * `@paretian/stable-dist`.
 *
 * @packageDocumentation
 */

export { burr, burrFamily, type BurrParameters } from './burr.js';
export { dumouchel, dumouchelFamily, type DumouchelParameters } from './dumouchel.js';
export { frechet, frechetFamily, type FrechetParameters } from './frechet.js';
export {
  generalizedPareto,
  generalizedParetoFamily,
  type GeneralizedParetoParameters,
} from './generalized-pareto.js';
export { lognormal, lognormalFamily, type LognormalParameters } from './lognormal.js';
export { nig, nigFamily, type NigParameters } from './nig.js';
export { normal, normalFamily } from './normal.js';
export { pareto, paretoFamily, type ParetoParameters } from './pareto.js';
export { student, studentFamily, type StudentParameters } from './student.js';
export { weibull, weibullFamily, type WeibullParameters } from './weibull.js';
export { gammaLaw, gammaFamily, type GammaParameters } from './gamma.js';
export { lomax, lomaxFamily, type LomaxParameters } from './lomax.js';
export { gev, gevFamily, type GevParameters } from './gev.js';
export { skewStudent, skewStudentFamily, type SkewStudentParameters } from './skew-student.js';
export type { KnownLaw, LawFunction, LocationScale, ParametricLaw } from './types.js';
