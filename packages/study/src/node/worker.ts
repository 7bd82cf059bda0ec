import { parentPort, threadId } from 'node:worker_threads';
import { ParetianError, type Notice, type ErrorCode } from '@paretian/core';
import { workerData } from 'piscina';
import type { StudyChunk, StudyChunkResult, StudyPlan } from '../executor.js';
import { planStudy } from '../plan/plan-study.js';
import type { Study } from '../study.js';
import { loadModules } from './modules.js';

/** What every thread is told when it starts. */
export interface Assignment {
  readonly study: Study;
  /** File URLs. */
  readonly modules: readonly string[];
}

/** An error travels as data, because a copy between threads loses its code. */
export interface Reply {
  readonly result?: StudyChunkResult;
  readonly error?: Readonly<Notice & { code: ErrorCode }>;
}

/** Says which module a thread starts to load, or with no `path` that it has loaded all. */
export interface Loading {
  readonly threadId: number;
  readonly path?: string;
}

const announce = (path?: string) => parentPort?.postMessage({ threadId, path } satisfies Loading);

let plan: StudyPlan | undefined;

/** Does a chunk, or with `null` only gets ready. */
export default async function work(chunk: StudyChunk | null): Promise<Reply> {
  const { study, modules } = workerData as Assignment;
  try {
    plan ??= planStudy(study, await loadModules(modules, announce).finally(announce));
    return chunk ? { result: plan.runChunk(chunk) } : {};
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    const { code, finding, advice, subject } = error;
    return { error: { code, message: finding, advice, subject } };
  }
}
