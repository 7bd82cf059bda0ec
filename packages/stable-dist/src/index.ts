/**
 * The stable law, made by {@link stable}, and its fit from five quantiles, {@link stableQuantile}.
 *
 * @packageDocumentation
 */

export type { Parameterization, StableParameters } from './parameters.js';
export { stable } from './stable.js';
export type { StableLaw } from './stable-law.js';
export { stableQuantile } from './stable-quantile.js';
