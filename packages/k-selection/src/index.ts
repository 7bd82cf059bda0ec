/**
 * Rules for k, the number of extremes to use. Each is an estimator: run it alone, or pass it as the
 * option `k` of another.
 *
 * @packageDocumentation
 */

export { amse } from './amse.js';
export { chengPeng } from './cheng-peng.js';
export type { Criterion } from './criterion.js';
export { doubleBootstrap } from './double-bootstrap.js';
export { dreesKaufmann } from './drees-kaufmann.js';
export { fixedFraction } from './fixed-fraction.js';
export { guillouHall } from './guillou-hall.js';
export { hallBootstrap } from './hall-bootstrap.js';
export { ksDistance } from './ks-distance.js';
export { pathStability } from './path-stability.js';
export { quantileDistance } from './quantile-distance.js';
export { reissThomas } from './reiss-thomas.js';
export { tailFraction } from './tail-fraction.js';
export { sequentialFit } from './sequential-fit.js';
