import type { StudyChunk, StudyPlan } from '../executor.js';
import { runChunk } from '../run/run-chunk.js';
import type { Study, StudyResources } from '../study.js';
import { checkStudy, type CheckedStudy } from './check-study.js';

/** Enough work to dwarf the cost of a message between threads. */
const VALUES_IN_CHUNK = 100_000;
/** Enough pieces to keep threads evenly busy when the estimators are slow. */
export const FEWEST_CHUNKS_IN_CELL = 16;

/**
 * Checks a study and cuts it into chunks, without running it: what a worker needs to do its share.
 *
 * @throws `invalid-option`, naming the field, if the study is malformed.
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { planStudy } from '@paretian/study';
 * import { hill } from '@paretian/tail-index';
 *
 * const laws = [pareto({ alpha: 2 })];
 * const plan = planStudy({ laws, sizes: [100], estimators: [hill], replications: 32 });
 * plan.chunks.length; // 16
 * const piece = plan.runChunk(plan.chunks[0]);
 * ```
 */
export function planStudy(study: Study, resources: StudyResources = {}): StudyPlan {
  return planOf(checkStudy(study, resources));
}

export function planOf(study: CheckedStudy): StudyPlan {
  const { laws, sizes, replications } = study;
  const chunks: StudyChunk[] = [];
  for (let law = 0; law < laws.length; law++) {
    for (const size of sizes) {
      const step = Math.ceil(
        Math.min(VALUES_IN_CHUNK / size, replications / FEWEST_CHUNKS_IN_CELL),
      );
      for (let from = 0; from < replications; from += step) {
        chunks.push({ law, size, from, to: Math.min(from + step, replications) });
      }
    }
  }
  return {
    chunks,
    total: laws.length * sizes.length * replications,
    runChunk: (chunk, control) => runChunk(study, chunk, control?.signal),
  };
}
