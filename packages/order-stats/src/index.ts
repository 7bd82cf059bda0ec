export { createSample } from '@paretian/core';
export { kthRecords, type KthRecords, type KthRecordsOptions } from './kth-records.js';
export { sampleQuantile } from './sample-quantile.js';
export { logMomentPaths } from './log-moments.js';
