export { conformanceChecks, type ConformanceCheck } from './conformance.js';
export type { ConformanceSettings } from './trial.js';
