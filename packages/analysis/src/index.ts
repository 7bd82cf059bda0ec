export { analyze } from './analyze.js';
export { defaultTailIndex } from './default-tail-index.js';
export { analysisOptions, type AnalysisOptions, type GivenAnalysisOptions } from './options.js';
export { parseAnalysis } from './parse-analysis.js';
export { registry } from './registry.js';
export type {
  Analysis,
  ByTail,
  MomentFinding,
  Omission,
  RiskByModel,
  RiskModelName,
  Verdict,
} from './types.js';
