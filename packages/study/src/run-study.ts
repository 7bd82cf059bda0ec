import { ParetianError, type Control } from '@paretian/core';
import type { StudyExecutor } from './executor.js';
import { checkStudy } from './plan/check-study.js';
import { isRecord, shown, suggestion } from './plan/fields.js';
import { planOf } from './plan/plan-study.js';
import type { StudyResult } from './result.js';
import { executeHere } from './run/execute-here.js';
import type { Study, StudyResources } from './study.js';
import { createCollector } from './summary/collector.js';

/** Where {@link runStudy} looks up names, and who does the work. */
export interface RunStudyOptions extends StudyResources {
  /** By default the work is done on this thread, which stays free to take events. */
  readonly executor?: StudyExecutor;
}

const OPTIONS = ['registry', 'laws', 'executor'];

/**
 * Compares estimators by simulation. All see the same samples, and the result depends on the study
 * alone, not on how the work was divided. Progress is counted in samples.
 *
 * @throws `invalid-option`, naming the field, if the study is malformed; the signal's reason once
 * it is aborted. What an estimator throws is counted as a sample with no answer.
 * @example
 * ```ts
 * import { runStudy } from '@paretian/study';
 * import { hill, moment } from '@paretian/tail-index';
 *
 * const laws = [{ name: 'stable', parameters: { alpha: 1.5 } }];
 * const study = { laws, sizes: [500], estimators: [hill, moment], replications: 100 };
 * const { rows } = await runStudy(study);
 * const row = rows.find((row) => row.estimator === 'hill' && row.quantity === 'alpha');
 * row?.bias?.value; // 0.2541…
 * ```
 */
export async function runStudy(
  study: Study,
  options: RunStudyOptions = {},
  { signal, onProgress }: Control = {},
): Promise<StudyResult> {
  checkOptions(options);
  const checked = checkStudy(study, options);
  const plan = planOf(checked);
  const collector = createCollector(checked);
  const { executor = executeHere } = options;
  signal?.throwIfAborted();
  onProgress?.({ done: 0, total: plan.total });
  await executor(
    plan,
    (result) => {
      const done = collector.add(result);
      onProgress?.({ done, total: plan.total });
    },
    { signal },
  );
  signal?.throwIfAborted();
  return collector.finish();
}

function checkOptions(options: unknown): void {
  const stray = isRecord(options) && Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (stray === undefined) return;
  const fault = stray === false ? `${shown(options)}.` : `"${stray}".${suggestion(stray, OPTIONS)}`;
  const message = `The options of runStudy are { ${OPTIONS.join(', ')} }, not ${fault}`;
  throw new ParetianError('invalid-option', message);
}
