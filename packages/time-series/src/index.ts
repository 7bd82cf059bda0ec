/**
 * Data in time order: returns, tests of independence and normality, clusters of extremes, and
 * GARCH.
 *
 * @packageDocumentation
 */

export { garchFilter, type GarchFiltered, type GarchFit } from './garch/filter.js';
export {
  filterOptions,
  fitFilter,
  type FitFilterOptions,
  type FittedFilter,
} from './garch/fit-filter.js';
export type { VarianceChoice } from './garch/choose-variance.js';
export { garchSimulator } from './garch/simulator.js';
export { garch } from './garch/garch.js';
export { differences, logReturns, simpleReturns } from './returns.js';
export { seriesTransforms, type SeriesTransform, type SeriesTransformName } from './transforms.js';
export { jarqueBera } from './tests/jarque-bera.js';
export { ljungBox } from './tests/ljung-box.js';
export { runsTest } from './tests/runs-test.js';
export { shapiroWilk } from './tests/shapiro-wilk.js';
export {
  decluster,
  type Cluster,
  type Declustered,
  type DeclusterOptions,
} from './clusters/decluster.js';
export { extremalIndex } from './clusters/extremal-index.js';
export { spanOf, type Span, type SpanGap } from './years/span.js';
export { blockMaxima, blockOptions, type BlockMaxima } from './years/block-maxima.js';
