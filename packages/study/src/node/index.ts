/**
 * Runs a study on Node's worker threads, with checkpoints from which it can resume.
 *
 * @packageDocumentation
 */

export { runStudyOnWorkers, type StudyWorkerOptions } from './run-on-workers.js';
