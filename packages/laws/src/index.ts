/**
 * Laws with known tails, for simulation and comparison. The stable law is in
 * `@paretian/stable-dist`.
 *
 * @packageDocumentation
 */

export { burr, type BurrParameters } from './burr.js';
export { dumouchel, type DumouchelParameters } from './dumouchel.js';
export { frechet, type FrechetParameters } from './frechet.js';
export { generalizedPareto, type GeneralizedParetoParameters } from './generalized-pareto.js';
export { lognormal, type LognormalParameters } from './lognormal.js';
export { normal } from './normal.js';
export { pareto, type ParetoParameters } from './pareto.js';
export { student, type StudentParameters } from './student.js';
export type { KnownLaw, LawFunction, LocationScale, ParametricLaw } from './types.js';
