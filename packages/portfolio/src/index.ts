/**
 * Several series at once: the returns of a portfolio, what each holding adds to its risk, and how
 * the tails of two series move together.
 *
 * @packageDocumentation
 */

export { riskContributions } from './contributions/risk-contributions.js';
export type {
  ContributionMethod,
  ContributionOptions,
  HoldingContribution,
  RiskContributions,
} from './contributions/types.js';
export {
  fitMultivariateStudent,
  type MultivariateStudentFit,
  type MultivariateStudentOptions,
} from './multivariate-student.js';
export {
  createPortfolio,
  isPortfolio,
  portfolioOptions,
  type Holdings,
} from './returns/create-portfolio.js';
export type {
  HoldingSeries,
  HoldingSummary,
  Portfolio,
  PortfolioOptions,
  PortfolioSummary,
  Weights,
} from './returns/types.js';
export { parseWeights } from './returns/weights.js';
export type {
  TailDependenceDetails,
  TailDependenceLevel,
  TailDependencePair,
  TailDependenceVerdict,
} from './dependence/types.js';
export { tailDependence } from './tail-dependence.js';
export { tailEqualityTest, type TailEqualityDetails } from './tail-equality-test.js';
export { alignSeries, type AlignedSeries } from './returns/align-series.js';
