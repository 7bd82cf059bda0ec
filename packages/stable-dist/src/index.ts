/**
 * The stable law, made by {@link stable}, and its fit from five quantiles, {@link stableQuantile}.
 *
 * @packageDocumentation
 */

export { skewDrift } from './algebra.js';
export { rescaleStableFit } from './fit/data-units.js';
export { stableFitOptions, stableFitQuantities } from './fit/declarations.js';
export { stableFitFindings, type StableFitWithCovariance } from './fit/describe.js';
export { screenStableTies } from './fit/ties.js';
export type { Parameterization, StableParameters } from './parameters.js';
export { stable } from './stable.js';
export { stableFamily } from './stable-family.js';
export type { StableLaw } from './stable-law.js';
export { stableQuantile } from './stable-quantile.js';
