/**
 * What the estimators of `@paretian/stable-params` share with the quantile fit. To fit a law, use
 * those estimators.
 *
 * @packageDocumentation
 */

export { skewDrift } from '../algebra.js';
export { inDataUnits } from './data-units.js';
export { QUICK_ALPHA_FLOOR, quickFitOptions, quickFitQuantities } from './declarations.js';
export { describeFit, type QuickFit } from './describe.js';
export { sandwich } from './sandwich.js';
export { largestTie, screenTies, type Ties } from './ties.js';
