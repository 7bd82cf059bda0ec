import { createRandom } from '@paretian/numerics';
import { expect, test } from 'vitest';
import { unsettled } from '../../src/garch/unsettled.js';
import { garch } from '../../src/index.js';

test('a fit that a halt in trading defeats names the run', () => {
  const random = createRandom(1);
  const returns = Float64Array.from({ length: 400 }, () => random.normal()).fill(0, 200, 260);
  expect(() => garch.estimate(returns, { innovations: 'student' })).toThrow(
    'a run of 60 zeros (values 201 to 260)',
  );
});

test('the longest run is named, and lower orders are advised only where there are any', () => {
  const values = Float64Array.of(0, 0, 0, 0, 0, 1, 2, 2, 2, 2, 2, 2);
  expect(unsettled(values, false).message).toMatch(/run of 6 values of 2 \(values 7 to 12.*it\.$/);
  expect(unsettled(values.subarray(2, 8), true).message).toMatch(/outliers.*lower order/);
});
