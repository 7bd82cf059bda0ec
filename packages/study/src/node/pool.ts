import { messageOf, ParetianError, type Control } from '@paretian/core';
import type { StudyChunk, StudyChunkResult } from '../executor.js';
import { createQueue } from './pieces.js';
import { workerFile } from './worker-file.js';
import type { Assignment, Loading, Reply } from './worker.js';

/** Does chunks, and hands on the results piece by piece. */
export type RunChunks = (
  chunks: readonly StudyChunk[],
  deliver: (result: StudyChunkResult) => void,
) => Promise<void>;

interface PoolSettings extends Pick<Control, 'signal'> {
  readonly workers: number;
  /** In seconds. */
  readonly timeout: number;
}

/** A control's signal need not send events, so it is polled. */
const WATCH_MILLISECONDS = 25;
/**
 * A quarter of the usual room for new objects. Dead samples then go in the quick collections,
 * before their arrays add up to a full one, which takes its time from the other threads.
 */
const YOUNG_MEGABYTES = 12;

/** Lends threads to `use`, and ends them all afterwards, busy or not. */
export async function withPool(
  assignment: Assignment,
  { workers, timeout, signal }: PoolSettings,
  use: (run: RunChunks, getReady: () => Promise<unknown>) => Promise<void>,
): Promise<void> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina<StudyChunk | null, Reply>({
    filename: workerFile(),
    workerData: assignment,
    minThreads: workers,
    maxThreads: workers,
    // A thread that blocks between tasks would hold back what a plugin prints.
    atomics: 'disabled',
    recordTiming: false,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    // A thread refuses to load a file under this flag of `node --eval`.
    execArgv: process.execArgv.some((flag) => flag.startsWith('--input-type')) ? [] : undefined,
  });
  const startTimes = new Map<StudyChunk, number>();
  const loading = new Map<number, { path: string; start: number }>();
  pool.on('message', (message: unknown) => {
    // A plugin may post messages of its own.
    const { threadId = -1, path } = Object(message) as Partial<Loading>;
    if (path === undefined || threadId < 0) loading.delete(threadId);
    else loading.set(threadId, { path, start: performance.now() });
  });
  let isOver = false;

  async function ask(piece: StudyChunk | null): Promise<StudyChunkResult | undefined> {
    const { result, error } = await pool.run(piece).catch((cause: unknown) => {
      throw threadDied(piece, cause);
    });
    if (error) throw new ParetianError(error.code, error.message, error);
    return result;
  }

  const run: RunChunks = async (chunks, deliver) => {
    const queue = createQueue(chunks, workers);
    async function feedOneThread(): Promise<void> {
      await ask(null);
      for (let piece = queue.take(); piece && !isOver; piece = queue.take()) {
        signal?.throwIfAborted();
        const start = performance.now();
        startTimes.set(piece, start);
        const result = await ask(piece);
        startTimes.delete(piece);
        queue.record(piece, performance.now() - start);
        if (result && !(isOver as boolean)) deliver(result);
      }
    }
    if (chunks.length > 0) await Promise.all(Array.from({ length: workers }, feedOneThread));
  };

  let watch: NodeJS.Timeout | undefined;
  const interrupted = new Promise<void>((resolve, reject) => {
    pool.on('error', (cause) => {
      reject(threadDied(null, cause));
    });
    let lastLook = performance.now();
    watch = setInterval(() => {
      if (signal?.aborted) resolve();
      // Judged as of the last look, so that a reply that waited while this thread was busy counts.
      for (const [piece, start] of startTimes) {
        if (lastLook - start > timeout * 1000) reject(threadHung(piece, timeout));
      }
      for (const { path, start } of loading.values()) {
        if (lastLook - start > timeout * 1000) reject(loadHung(path, timeout));
      }
      lastLook = performance.now();
    }, WATCH_MILLISECONDS);
  });
  try {
    await Promise.race([use(run, () => ask(null)), interrupted]);
    signal?.throwIfAborted();
  } finally {
    isOver = true;
    clearInterval(watch);
    await pool.destroy();
  }
}

function placeOf({ law, size, from, to }: StudyChunk): string {
  const range = to - from === 1 ? `replication ${from}` : `replications ${from} to ${to - 1}`;
  return `${range} of laws[${law}] at size ${size}`;
}

function threadDied(piece: StudyChunk | null, cause: unknown): ParetianError {
  const place = piece ? ` in ${placeOf(piece)}` : '';
  const message =
    `A thread of the study died${place} (${messageOf(cause)}). Look for a plugin that calls ` +
    'process.exit, throws from a callback or runs out of memory.';
  return new ParetianError('undefined-estimate', message, { cause });
}

function threadHung(piece: StudyChunk, timeout: number): ParetianError {
  const message =
    `The study got no answer in ${timeout} s for ${placeOf(piece)}. ` +
    'Look for a plugin that never returns, or raise the timeout.';
  return new ParetianError('limit-exceeded', message);
}

function loadHung(path: string, timeout: number): ParetianError {
  const message =
    `The plugin "${path}" did not finish loading in ${timeout} s. ` +
    'Look for code outside its functions that never ends, or raise the timeout.';
  return new ParetianError('limit-exceeded', message);
}
