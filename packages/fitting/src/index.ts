/**
 * Maximum likelihood, profile intervals and tests of fit for any family of distributions, a
 * plugin's too. Start with {@link fitLaw}.
 *
 * @packageDocumentation
 */

export { compareFamilies } from './comparison/compare-fits.js';
export type {
  FamilyLeftOut,
  FitComparison,
  FitGap,
  GoodnessOfFit,
  RankedFit,
  TailAgreement,
} from './comparison/types.js';
export { fitLaw } from './fit-law.js';
export type { FitBoundary } from './likelihood/boundaries.js';
export { maximizeLikelihood, type MaximizeLikelihoodOptions } from './maximize-likelihood.js';
export { maximumLikelihood, type FitDetails, type FitEstimator } from './maximum-likelihood.js';
export { profileBound, type ProfileParabola, type ProfileSearch } from './profile/bound.js';
export { andersonDarlingTest } from './tests-of-fit/anderson-darling.js';
export { chiSquareTest } from './tests-of-fit/chi-square.js';
export {
  fitHypothesis,
  type FitTestFindings,
  type Hypothesis,
  type TestedLaw,
} from './tests-of-fit/hypothesis.js';
export {
  kolmogorovSmirnovOptions,
  kolmogorovSmirnovTest,
} from './tests-of-fit/kolmogorov-smirnov.js';
export type {
  FitCovariance,
  FitIntervalOptions,
  FitLawOptions,
  FittableFamily,
  FittedLaw,
  Solution,
  Solver,
} from './types.js';
export { withSolver } from './with-solver.js';
