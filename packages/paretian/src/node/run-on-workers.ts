import type { Control } from '@paretian/core';
import type { Study, StudyResult } from '@paretian/study';
import { runStudyOnWorkers as runWithModules, type StudyWorkerOptions } from '@paretian/study/node';

/** The way through `dist` finds it from the source too. */
const BUILT_INS = '../../dist/node/built-ins.js';

/**
 * Runs a study on worker threads, with the very result of `runStudy`. The built-in estimators are
 * known, and a plugin can import `paretian` from any folder.
 *
 * @example
 * ```ts
 * import { runStudyOnWorkers } from 'paretian/node';
 *
 * const study = { laws: ['normal'], sizes: [500], estimators: ['hill'], replications: 100 };
 * const { rows } = await runStudyOnWorkers(study, { workers: 2 });
 * ```
 */
export function runStudyOnWorkers(
  study: Study,
  options: StudyWorkerOptions = {},
  control: Control = {},
): Promise<StudyResult> {
  // A CommonJS bundle has no URL, and is refused with advice further on.
  const builtIns = URL.canParse(BUILT_INS, import.meta.url)
    ? new URL(BUILT_INS, import.meta.url)
    : [];
  const modules = [builtIns, options.modules ?? []].flat();
  return runWithModules(study, { ...options, modules }, control);
}
