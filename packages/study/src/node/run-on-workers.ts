import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ParetianError, resolveOptions, type Control } from '@paretian/core';
import type { StudyExecutor } from '../executor.js';
import { isRecord, list, shown, text } from '../plan/fields.js';
import { FEWEST_CHUNKS_IN_CELL } from '../plan/plan-study.js';
import type { StudyResult } from '../result.js';
import { runStudy } from '../run-study.js';
import type { Study } from '../study.js';
import { openCheckpoint } from './checkpoint-file.js';
import { loadModules } from './modules.js';
import { joined } from './pieces.js';
import { withPool } from './pool.js';
import { checkSameCode, originOf, splitWork } from './resume.js';
import { workerFile } from './worker-file.js';

/** How {@link runStudyOnWorkers} does the work. None of it changes the result. */
export interface StudyWorkerOptions {
  /** How many threads; by default one for each core. */
  readonly workers?: number;
  /**
   * Paths or file URLs of the modules that give estimators and laws (see `withStudyPlugins`), loaded
   * in order and before the study's own `plugins`. If one exports a function `prepareImports`, that
   * is called before the next is loaded.
   */
  readonly modules?: readonly (string | URL)[];
  /** Where the paths in the study's `plugins` start from; by default the working folder. */
  readonly folder?: string;
  /** A file that keeps finished work, from which a later call resumes. It is never deleted. */
  readonly checkpoint?: string;
  /** Uses the checkpoint although the code has changed, as after the repair of a plugin. */
  readonly resumeAnyway?: boolean;
  /** The seconds after which a thread that has not answered counts as hung; 600 by default. */
  readonly timeout?: number;
  /** Told how many samples a checkpoint already holds. */
  readonly onResume?: Control['onProgress'];
}

const SETTINGS = {
  workers: { type: 'integer', help: '', min: 1, max: 256 },
  folder: { type: 'text', help: '', default: '.' },
  checkpoint: { type: 'text', help: '' },
  resumeAnyway: { type: 'boolean', help: '', default: false },
  timeout: { type: 'number', help: '', min: 1, default: 600 },
} as const;

/**
 * Runs a study on worker threads, with the very result of `runStudy`. Laws and estimators go by
 * name, since code cannot be sent to a thread.
 *
 * @throws As `runStudy`; `invalid-option` if the checkpoint is of another study or other code, or
 * if this package is bundled; `undefined-estimate` if a thread dies;
 * `limit-exceeded` if one hangs.
 * @example
 * ```ts
 * import { runStudyOnWorkers } from '@paretian/study/node';
 *
 * // This module exports the registry of the built-in estimators.
 * const modules = [import.meta.resolve('@paretian/analysis')];
 * const study = { laws: ['normal'], sizes: [500], estimators: ['hill'], replications: 100 };
 * const { rows } = await runStudyOnWorkers(study, { workers: 2, modules });
 * ```
 */
export async function runStudyOnWorkers(
  study: Study,
  { modules: given = [], onResume, ...others }: StudyWorkerOptions = {},
  { signal, onProgress }: Control = {},
): Promise<StudyResult> {
  const settings = resolveOptions('runStudyOnWorkers', SETTINGS, others);
  const { workers = availableParallelism(), checkpoint, timeout } = settings;
  checkIsData(study, 'study');
  // In a bundle, this says so before a module is missed.
  workerFile();
  const modules = moduleUrls(given, study, settings.folder);
  // This thread could not stop itself, so another tries the plugins first. The first module is as a
  // rule the library's own, which is spared the wait.
  if (modules.length > 1) {
    await withPool({ study, modules }, { workers: 1, timeout, signal }, async (_, getReady) => {
      await getReady();
    });
  }
  let isReplaying = false;

  const executor: StudyExecutor = async ({ chunks, total }, deliver) => {
    const file =
      checkpoint === undefined ? undefined : openCheckpoint(checkpoint, originOf(study, modules));
    const longest = (chunks.at(-1)?.to ?? 0) / FEWEST_CHUNKS_IN_CELL;
    const { done, left } = splitWork(joined(chunks, longest), file?.saved ?? []);
    const threads = { workers: Math.min(workers, chunks.length), timeout, signal };
    await withPool({ study, modules }, threads, async (run) => {
      if (file && !settings.resumeAnyway) await checkSameCode(file, run);
      isReplaying = true;
      for (const result of done) deliver(result);
      isReplaying = false;
      const resumed = { done: done.reduce((sum, { from, to }) => sum + to - from, 0), total };
      if (resumed.done > 0) {
        onResume?.(resumed);
        onProgress?.(resumed);
      }
      await run(left, (result) => {
        file?.append(result);
        deliver(result);
      });
    }).finally(file?.close);
  };
  const report: Control['onProgress'] = (progress) => {
    if (!isReplaying) onProgress?.(progress);
  };
  return runStudy(
    study,
    { ...(await loadModules(modules)), executor },
    { signal, onProgress: report },
  );
}

function moduleUrls(given: unknown, study: unknown, folder: string): string[] {
  const isPlace = (item: unknown) => typeof item === 'string' || item instanceof URL;
  if (!Array.isArray(given) || !given.every(isPlace)) {
    const message = `The modules must be a list of paths or file URLs, not ${shown(given)}.`;
    throw new ParetianError('invalid-option', message);
  }
  const { plugins = [] } = isRecord(study) ? study : {};
  const named =
    Array.isArray(plugins) && plugins.length === 0 ? [] : list('plugins', plugins, text);
  const urlOf = (place: string, base: string) =>
    place.startsWith('file:') ? place : pathToFileURL(resolve(base, place)).href;
  const urls = given.map((place) => urlOf(String(place), '.'));
  return [...new Set([...urls, ...named.map((place) => urlOf(place, folder))])];
}

function checkIsData(value: unknown, path: string, depth = 0): void {
  if (typeof value === 'function') {
    const message =
      `${path} is code, which cannot be sent to a thread. Export the law or estimator from a ` +
      'plugin and give its name, or use runStudy.';
    throw new ParetianError('invalid-option', message);
  }
  // The depth only guards against a study that contains itself.
  if (typeof value !== 'object' || value === null || depth > 20) return;
  for (const [key, item] of Object.entries(value)) {
    checkIsData(item, Array.isArray(value) ? `${path}[${key}]` : `${path}.${key}`, depth + 1);
  }
}
