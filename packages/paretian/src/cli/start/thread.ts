import { join } from 'node:path';
import { openBundle } from './bundle.js';

type Work = (chunk: unknown) => Promise<unknown>;

/** The work of a study's thread from the bundle in `folder`, which spares it the loading of modules. */
export function workIn(folder: string): Work {
  const worker = openBundle(join(folder, '..'), 'study').load('./worker.js');
  return async (chunk) => ((await worker) as { default: Work }).default(chunk);
}
