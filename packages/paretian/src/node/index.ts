/**
 * What needs Node: reading files by their path, and studies on worker threads.
 *
 * @packageDocumentation
 */

export * from '@paretian/data/node';
export type { StudyWorkerOptions } from '@paretian/study/node';
export { runStudyOnWorkers } from './run-on-workers.js';
