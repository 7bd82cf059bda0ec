import { existsSync, readFileSync } from 'node:fs';
import { serialize } from '@paretian/core';
import type { StudyChunk, StudyChunkResult } from '../executor.js';
import { isRecord } from '../plan/fields.js';
import type { Study } from '../study.js';
import { digest, refusal, type CheckpointFile, type Origin } from './checkpoint-file.js';
import { cellOf, disjointByCell, remainderOf } from './pieces.js';
import type { RunChunks } from './pool.js';

/**
 * Versions of Node round powers differently in the last bit, and a numerical search magnifies that.
 * This relative difference allows for it, and is far below any Monte Carlo error.
 */
const ROUNDING = 1e-6;

/**
 * Neither the layout of a study file nor the folder of its plugins counts as a change. Nor does the
 * text of our own modules, which a release may rewrite without changing any estimate.
 */
export function originOf(study: Study, modules: readonly string[]): Origin {
  const sources = modules
    .filter((url) => !isOwnModule(url))
    .map((url) => readFileSync(new URL(url), 'utf8').replaceAll('\r\n', '\n'));
  return {
    study: digest(serialize(withSortedKeys({ ...study, plugins: undefined }))),
    plugins: digest(JSON.stringify(sources)),
  };
}

function isOwnModule(url: string): boolean {
  const built = url.lastIndexOf('/dist/');
  if (built < 0) return false;
  const manifest = new URL(`${url.slice(0, built)}/package.json`);
  if (!existsSync(manifest)) return false;
  return /"name":\s*"(paretian|@paretian\/[\w-]+)"/.test(readFileSync(manifest, 'utf8'));
}

function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (!isRecord(value)) return value;
  const keys = Object.keys(value).sort();
  return Object.fromEntries(keys.map((key) => [key, withSortedKeys(value[key])]));
}

/**
 * Refuses work that other code did. The digests cannot see into what a module imports, so one saved
 * sample of each law and size is also done again.
 */
export async function checkSameCode(file: CheckpointFile, run: RunChunks): Promise<void> {
  const changed = (fault: string) =>
    refusal(
      file.path,
      fault,
      ' If the saved results still hold, add --resume-anyway (resumeAnyway in code).',
    );
  if (!file.hasSamePlugins) throw changed('was made before a change to the plugins');
  const cells = disjointByCell(file.saved);
  const probes = [...cells.values()].map(([{ law, size, from }]) => ({
    law,
    size,
    from,
    to: from + 1,
  }));
  await run(probes, (result) => {
    const [saved] = cells.get(cellOf(result)) ?? [];
    if (agreeOnFirst(saved, result)) return;
    throw changed(
      'holds estimates that the code no longer gives: Paretian or a plugin has changed',
    );
  });
}

/** Whether the first replication of each has the same estimates and intervals, but for rounding. */
function agreeOnFirst(saved: StudyChunkResult, redone: StudyChunkResult): boolean {
  const [before, now] = [saved, redone].map(({ columns }) =>
    columns.flatMap(({ values, lower, upper }) => [values, lower, upper].map((x) => x?.[0] ?? NaN)),
  );
  const isClose = (a: number, b: number) =>
    Object.is(a, b) || Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));
  return before.length === now.length && before.every((value, i) => isClose(value, now[i]));
}

/** The saved pieces to use, and the work that they leave. */
export function splitWork(chunks: readonly StudyChunk[], saved: readonly StudyChunkResult[]) {
  const cells = disjointByCell(saved);
  return {
    done: [...cells.values()].flat(),
    left: chunks.flatMap((chunk) => remainderOf(chunk, cells.get(cellOf(chunk)))),
  };
}
