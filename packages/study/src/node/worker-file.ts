import { existsSync } from 'node:fs';
import { ParetianError } from '@paretian/core';

/** The way through `dist` finds it from the source as well, since a thread cannot run TypeScript. */
const WORKER = '../../dist/node/worker.js';

/** The file that each thread runs. A bundle leaves it behind, and in CommonJS has no URL either. */
export function workerFile(): string {
  const file = URL.canParse(WORKER, import.meta.url) && new URL(WORKER, import.meta.url);
  if (file && existsSync(file)) return file.href;
  throw new ParetianError(
    'invalid-option',
    'runStudyOnWorkers cannot run from a bundle, because its threads load files of the installed ' +
      'package. Mark paretian and @paretian/* as external (in esbuild, --packages=external), or ' +
      'use runStudy.',
  );
}
