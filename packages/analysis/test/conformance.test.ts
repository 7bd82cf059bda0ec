import { conformanceChecks } from '@paretian/core/testing';
import { describe, expect, test } from 'vitest';
import { registry } from '../src/index.js';
import { VARIANTS } from './conformance-variants.js';

// The kit draws one series, and these need several.
for (const estimator of registry.list().filter(({ kind }) => kind !== 'portfolio')) {
  (VARIANTS[estimator.name] ?? [{}]).forEach((settings, index) => {
    describe(`${estimator.name}, variant ${index + 1}`, () => {
      for (const { name, run } of conformanceChecks(estimator, { runs: 3, ...settings }))
        test(name, run);
    });
  });
}

test('every variant belongs to a registered estimator', () => {
  expect(Object.keys(VARIANTS).filter((name) => !registry.has(name))).toEqual([]);
});
