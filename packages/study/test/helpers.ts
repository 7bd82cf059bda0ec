import { createRegistry, defineEstimator, type Estimator, type Input } from '@paretian/core';
import type { Study, StudyRow } from '../src/index.js';

export function locationEstimator(name: string, estimate: (input: Input) => unknown): Estimator {
  return defineEstimator({
    name,
    kind: 'location',
    summary: 'For tests.',
    needs: 'sample',
    options: { unused: { type: 'number', help: 'Nothing.', default: 0 } },
    quantities: { location: { help: 'The center.', unit: 1 } },
    estimate: (input) => ({ estimates: { location: estimate(input) as number } }),
  });
}

export const average = (values: ArrayLike<number>) =>
  Array.from(values).reduce((a, b) => a + b, 0) / values.length;

/** The sample mean, with the exact 95% interval of a standard normal sample. */
export const mean = locationEstimator('mean', ({ sample, n }) => {
  const value = average(sample.values);
  const half = 1.959963984540054 / Math.sqrt(n);
  const interval = { lower: value - half, upper: value + half, confidence: 0.95, method: 'z' };
  return { value, interval };
});
export const first = locationEstimator('first', ({ sample }) => sample.values[0]);
export const moody = locationEstimator('moody', ({ sample: { values } }) => {
  if (values[1] > 0.5) throw new Error(`Too high: ${values[1]}.`);
  return values[1] < -1 ? NaN : values[1] / 10;
});

export const registry = createRegistry([mean, first, moody]);

export const normalStudy: Study = {
  laws: [{ name: 'normal', truth: { location: 0 } }],
  sizes: [4],
  estimators: ['mean', 'first', 'moody'],
  replications: 101,
};

export const valuesOf = (row: StudyRow) => Array.from(row.estimates?.values ?? []);
