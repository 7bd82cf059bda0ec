import { expect, test } from 'vitest';
import { defineEstimator, hill, registry } from '../src/index.js';

// A built-in estimator may skip this check when it is loaded, to keep a browser bundle small.
test.each(registry.list())('$name passes the check of definitions', (estimator) => {
  expect(defineEstimator(estimator).name).toBe(estimator.name);
});

test('the check would find a slip in a built-in estimator', () => {
  expect(registry.list().map(({ name }) => name)).toContain('hill');
  const confidence = { ...hill.options.confidence, default: 95 };
  const slipped = { ...hill, options: { ...hill.options, confidence } };
  expect(() => defineEstimator(slipped)).toThrow(/"confidence" of hill/);
});
