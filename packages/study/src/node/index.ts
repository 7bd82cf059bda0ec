export { runStudyOnWorkers, type StudyWorkerOptions } from './run-on-workers.js';
