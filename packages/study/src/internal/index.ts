/**
 * What Paretian's own packages share of `study`.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { groupBy } from '../summary/group-by.js';
