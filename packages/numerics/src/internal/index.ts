/**
 * What Paretian's own packages share of `numerics`.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { normalCriticalValue } from '../special/normal.js';
