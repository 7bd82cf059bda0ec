import { defineEstimator, type Estimate, type Estimator, type Sample } from 'paretian';

/** Any function of a sample as an estimator, so that a study can measure it. */
export function adHoc(
  quantities: readonly string[],
  estimatesOf: (sample: Sample) => Record<string, Estimate | number>,
): Estimator {
  return defineEstimator({
    name: 'ad-hoc',
    kind: 'ad-hoc',
    summary: 'A measurement of the lab.',
    needs: 'sequence',
    options: {},
    quantities: Object.fromEntries(
      quantities.map((name) => [name, { help: name, unit: 0, optional: true }]),
    ),
    estimate: ({ sample }) => ({ estimates: estimatesOf(sample) }),
  });
}
