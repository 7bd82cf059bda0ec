/**
 * Monte Carlo comparison of estimators, on the same seeded samples. Start with {@link runStudy}.
 *
 * @packageDocumentation
 */

export { builtInLaws, type BuiltInLaw } from './built-in-laws.js';
export type { StudyChunk, StudyChunkResult, StudyExecutor, StudyPlan } from './executor.js';
export { planStudy } from './plan/plan-study.js';
export { registerPlugin } from './plugin/register-plugin.js';
export { withStudyPlugins } from './plugins.js';
export type {
  StudyEstimates,
  StudyFailure,
  StudyMeasure,
  StudyNearness,
  StudyRanking,
  StudyResult,
  StudyRow,
} from './result.js';
export { runStudy, type RunStudyOptions } from './run-study.js';
export type {
  Study,
  StudyCriterion,
  StudyDraw,
  StudyEstimator,
  StudyLaw,
  StudyLawSource,
  StudyResources,
  StudySampler,
  StudyTruth,
} from './study.js';
