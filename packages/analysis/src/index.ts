/**
 * The whole analysis of a sample in one call, {@link analyze}, and the {@link registry} of the
 * built-in estimators.
 *
 * @packageDocumentation
 */

export { analyze } from './analyze.js';
export { runByGroup, type GroupError, type GroupResult, type GroupResults } from './by-group.js';
export { compareFits, type CompareFitsOptions } from './compare-fits.js';
export { contributionsTo } from './contributions.js';
export {
  defaultTailIndex,
  type DefaultTailIndex,
  type DefaultTailIndexOptions,
} from './default-tail-index.js';
export {
  analysisOptions,
  type ResolvedAnalysisOptions,
  type AnalysisOptions,
  type AnalysisRequest,
} from './options.js';
export { parseAnalysis } from './parse-analysis.js';
export { registry } from './registry.js';
export type {
  Analysis,
  AnyAnalysis,
  AnyModelName,
  ByTail,
  ModelDescription,
  MomentFinding,
  Omission,
  Recommendation,
  ReturnLevelRoute,
  RiskAtProbability,
  RiskByModel,
  RiskModelName,
  TailKind,
  Verdict,
} from './types.js';
export {
  rollingEstimates,
  rollingOptions,
  type RollingEstimates,
  type RollingOptions,
  type RollingWindow,
} from './rolling.js';
