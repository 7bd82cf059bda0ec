/**
 * What the estimators of the tail index and the rules for k share.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { recordsOf } from '../kth-records.js';
export { logMomentPaths } from '../log-moments.js';
export { logNormalEstimate } from '../log-normal-estimate.js';
