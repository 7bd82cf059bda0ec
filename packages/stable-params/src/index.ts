export type { StableCovariance } from './likelihood/estimates.js';
export { stableMle } from './stable-mle.js';
