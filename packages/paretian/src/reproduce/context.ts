import { registry } from '@paretian/analysis';
import { runStudy } from '@paretian/study';
import type { ReproductionContext } from './types.js';

export interface ContextOptions extends Partial<
  Pick<ReproductionContext, 'full' | 'runStudy' | 'progress'>
> {
  /** A factor on every replication count, for a quick look or a test. */
  readonly scale?: number;
}

/** A context that is silent and runs studies on this thread, unless it is told otherwise. */
export function createContext(options: ContextOptions = {}): ReproductionContext {
  const { full = false, scale = 1 } = options;
  return {
    full,
    replications: (byDefault, papers) =>
      Math.max(2, Math.round(scale * (full ? papers : byDefault))),
    runStudy: options.runStudy ?? ((study) => runStudy(study, { registry })),
    progress: options.progress ?? (() => undefined),
  };
}
