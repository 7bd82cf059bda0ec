/**
 * The file that each thread runs. The way through `dist` finds it from the source as well, since a
 * thread cannot run TypeScript. A bundle must ship `worker.ts` as an entry and replace this module.
 */
export const workerFile = () => new URL('../../dist/node/worker.js', import.meta.url).href;
