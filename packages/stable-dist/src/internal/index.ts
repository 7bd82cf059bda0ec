/**
 * What the estimators of `@paretian/stable-params` share with the quantile fit.
 * It is outside the promise of compatibility: any release may change it.
 *
 * @packageDocumentation
 */

export { skewDrift } from '../algebra.js';
export { inDataUnits } from '../fit/data-units.js';
export { QUICK_ALPHA_FLOOR, quickFitOptions, quickFitQuantities } from '../fit/declarations.js';
export { describeFit, type QuickFit } from '../fit/describe.js';
export { dot } from '../fit/dot.js';
export { sandwich } from '../fit/sandwich.js';
export { screenTies } from '../fit/ties.js';
