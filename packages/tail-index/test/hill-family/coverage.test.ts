import { createSample, ParetianError } from '@paretian/core';
import { expect, it } from 'vitest';
import { draw, family } from './support.js';

const samples = Array.from({ length: 1000 }, (_, seed) =>
  createSample(draw((u) => u ** -0.5, 400, seed)),
);

it.each(family)('the 95 percent interval of %s covers on Pareto samples', (_, estimator) => {
  let covered = 0;
  for (const sample of samples) {
    try {
      const { lower, upper } = estimator.estimate(sample, { k: 100 }).estimates.gamma.interval!;
      if (lower <= 0.5 && 0.5 <= upper) covered++;
    } catch (error) {
      // No answer counts as a miss.
      if (!(error instanceof ParetianError && error.code === 'undefined-estimate')) throw error;
    }
  }
  expect(covered).toBeGreaterThan(920);
  expect(covered).toBeLessThan(975);
});
