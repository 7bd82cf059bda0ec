import { registry } from '@paretian/analysis';
import { runStudy, type Study, type StudyResult } from '@paretian/study';
import type { ReproductionContext } from './types.js';

/** How much `reproducePaper` simulates, and where. */
export interface ReproduceOptions {
  /** Use the paper's own replication counts in place of ours. By default, false. */
  readonly full?: boolean;
  /** A factor on every replication count, for a quick look or a test. By default, 1. */
  readonly scale?: number;
  /** Runs each simulation study. By default, on this thread. A study may hold functions. */
  readonly runStudy?: (study: Study) => Promise<StudyResult>;
  /** Is told each step that begins, and how far a loop outside a study has come. */
  readonly progress?: (step: string, done?: number, total?: number) => void;
}

/** A context that is silent and runs studies on this thread, unless it is told otherwise. */
export function createContext(options: ReproduceOptions = {}): ReproductionContext {
  const { full = false, scale = 1 } = options;
  return {
    full,
    replications: (byDefault, papers) =>
      Math.max(2, Math.round(scale * (full ? papers : byDefault))),
    runStudy: options.runStudy ?? ((study) => runStudy(study, { registry })),
    progress: options.progress ?? (() => undefined),
  };
}
