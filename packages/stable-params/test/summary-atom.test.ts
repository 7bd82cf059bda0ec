import { pareto } from '@paretian/laws';
import { createSummary } from '@paretian/order-stats';
import { expect, test } from 'vitest';
import { stabilityTest, stableMle } from '../src/index.js';

test.each([stableMle, stabilityTest])('$name sees a mass at zero in a summary', (estimator) => {
  const claims = pareto({ alpha: 2.5 }).sample(2_000_000, { seed: 1 });
  const values = claims.map((claim, row) => (row % 10 === 0 ? claim : 0));
  const summary = createSummary().push(values).observations();
  expect(() => estimator.estimate(summary)).toThrow('1800000 of the 2000000 values equal 0');
});
