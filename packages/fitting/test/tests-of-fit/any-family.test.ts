import {
  lognormal,
  lognormalFamily,
  pareto,
  paretoFamily,
  student,
  normalFamily,
} from '@paretian/laws';
import { expect, test } from 'vitest';
import {
  andersonDarlingTest,
  chiSquareTest,
  fitHypothesis,
  kolmogorovSmirnovTest,
} from '../../src/index.js';

const pValues = (hypothesis) =>
  [
    andersonDarlingTest(hypothesis),
    kolmogorovSmirnovTest(hypothesis, { replications: 99 }),
    chiSquareTest(hypothesis),
  ].map(({ estimates }) => estimates.pValue);

test.each([
  ['lognormal', lognormalFamily, lognormal()],
  ['Pareto', paretoFamily, pareto({ alpha: 2 })],
])('p-values of a fitted %s law average a half', (_, family, law) => {
  const runs = Array.from({ length: 60 }, (_, seed) =>
    pValues(fitHypothesis(family, law.sample(100, { seed }))),
  );
  // The mean of 60 uniform values has a standard error of 0.037.
  for (const i of [0, 1, 2]) {
    expect(Math.abs(runs.reduce((sum, run) => sum + run[i], 0) / 60 - 0.5)).toBeLessThan(0.12);
  }
});

test('the wrong family is rejected', () => {
  const data = student({ degreesOfFreedom: 2 }).sample(500, { seed: 1 });
  expect(Math.max(...pValues(fitHypothesis(normalFamily, data)))).toBeLessThanOrEqual(0.01);
});
