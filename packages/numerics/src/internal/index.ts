/**
 * What Paretian's own packages share of `numerics`.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { dot } from '../linear-algebra.js';
export { normalCriticalValue } from '../special/normal.js';
