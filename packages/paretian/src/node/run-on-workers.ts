import type { Control } from '@paretian/core';
import type { Study, StudyResult } from '@paretian/study';
import { runStudyOnWorkers as runWithModules, type StudyWorkerOptions } from '@paretian/study/node';

/** The way through `dist` finds it from the source too. A bundle must ship it as an entry. */
const builtInsFile = () => new URL('../../dist/node/built-ins.js', import.meta.url);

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
  const modules = [builtInsFile(), options.modules ?? []].flat();
  return runWithModules(study, { ...options, modules }, control);
}
