export { createSample } from '@paretian/core';
export { sampleQuantile } from './sample-quantile.js';
