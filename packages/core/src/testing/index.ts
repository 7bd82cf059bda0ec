/**
 * The conformance kit: {@link conformanceChecks} tests an estimator against the contract and its
 * own declarations. It needs `fast-check` installed.
 *
 * @packageDocumentation
 */

export { conformanceChecks, type ConformanceCheck } from './conformance.js';
export type { ConformanceSettings } from './trial.js';
