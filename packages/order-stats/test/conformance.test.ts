import { conformanceChecks } from '@paretian/core/testing';
import { describe, it } from 'vitest';
import { meanExcess, recordSampleSize, sampleQuantile } from '../src/index.js';

const VARIANTS = [
  [sampleQuantile, {}],
  [sampleQuantile, { probability: 0.999 }],
  [meanExcess, {}],
  [meanExcess, { tail: 'absolute', center: 1 }],
  [recordSampleSize, {}],
  [recordSampleSize, { tail: 'absolute', center: 1 }],
] as const;

for (const [estimator, options] of VARIANTS) {
  describe(`${estimator.name} ${JSON.stringify(options)}`, () => {
    for (const { name, run } of conformanceChecks(estimator, { options })) it(name, run);
  });
}
