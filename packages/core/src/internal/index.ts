/**
 * What Paretian's own packages share of `core`.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { defineUnchecked } from '../estimator/define.js';
export { largestK } from '../estimator/k-range.js';
export { plainOptions } from '../estimator/nested.js';
export { tieWarnings } from '../estimator/ties.js';
export { describeAllowed } from '../options/resolve.js';
export { medianOfSorted } from '../median.js';
export { messageOf, nearestName } from '../text.js';
export { distancesOverflow } from '../inputs/tail.js';
