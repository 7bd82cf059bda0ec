export type { StableCovariance } from './likelihood/estimates.js';
export { stableMle } from './stable-mle.js';
export { normalityTest } from './goodness-of-fit/normality-test.js';
export { stableTailMle } from './stable-tail-mle.js';
