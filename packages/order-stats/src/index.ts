/**
 * What is read straight from the order of a sample: quantiles, L-moments, the mean excess, records,
 * and summaries that keep only the extremes of a stream. Also the normal and log-normal intervals
 * that estimators put around a value.
 *
 * @packageDocumentation
 */

export { createSample, kaplanMeier, type KaplanMeier } from '@paretian/core';
export { normalCriticalValue } from '@paretian/numerics';
export { logNormalEstimate, normalEstimate } from './intervals.js';
export { kthRecords, recordsOf, type KthRecords, type KthRecordsOptions } from './kth-records.js';
export { logMomentPaths } from './log-moments.js';
export { sampleQuantile } from './sample-quantile.js';
export { lMoments, lStatistic, type LMomentsOptions } from './l-statistics.js';
export { meanExcess } from './mean-excess.js';
export {
  recordCountMoments,
  type RecordCountMoments,
  type RecordCountMomentsOptions,
} from './record-count.js';
export { recordSampleSize } from './record-sample-size.js';
export { createExtremes, type KnownExtremes } from './summary/extremes.js';
export { parseTailSummary } from './summary/parse.js';
export {
  createTailSummary,
  type TailSummary,
  type TailSummaryJson,
  type TailSummaryOptions,
} from './summary/tail-summary.js';
export { spreadTies } from './spread-ties.js';
export { roundingOf, type Rounding } from './rounding.js';
export {
  createSummary,
  type LeftOut,
  type Summary,
  type SummaryOptions,
} from './summary/summary.js';
export { parseSummaries } from './summary/parse-summaries.js';
export { formatSummaries, type GroupSummary } from './summary/table.js';
export { summaryQuery, type SummaryQueryOptions } from './sql/summary-query.js';
