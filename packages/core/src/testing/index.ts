/**
 * The conformance kit: {@link conformanceChecks} tests an estimator against the contract and its
 * own declarations. It needs `fast-check` installed.
 *
 * @packageDocumentation
 */

export type { ConformanceCheck } from './check.js';
export { conformanceChecks } from './conformance.js';
export type { ConformanceSettings } from './trial.js';
