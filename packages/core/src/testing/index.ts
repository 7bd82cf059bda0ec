/**
 * The conformance kit: {@link conformanceChecks} tests an estimator against the contract and its
 * own declarations, and {@link lawConformanceChecks} a family of laws. It needs `fast-check` installed.
 *
 * @packageDocumentation
 */

export type { ConformanceCheck } from './check.js';
export { conformanceChecks } from './conformance.js';
export { lawConformanceChecks, type LawConformanceSettings } from './law-conformance.js';
export type { ConformanceSettings } from './trial.js';
