import { defineEstimator, type Sample } from '@paretian/core';

/**
 * The sample quantile, linear between order statistics: R's type 7 and NumPy's default.
 *
 * @example
 * sampleQuantile.estimate([1, 2, 3, 4], { probability: 0.5 }).estimates.quantile.value; // 2.5
 */
export const sampleQuantile = /* @__PURE__ */ defineEstimator({
  name: 'sample-quantile',
  kind: 'order-stats',
  summary: 'The sample quantile, linear between order statistics.',
  source: 'Hyndman and Fan (1996), definition 7',
  needs: 'sample',
  minSize: 1,
  allowsConstant: true,
  options: {
    probability: {
      type: 'number',
      help: 'The share of the data below the quantile.',
      default: 0.5,
      min: 0,
      max: 1,
    },
  },
  quantities: {
    quantile: {
      help: 'The quantile.',
      unit: 1,
      shift: 'equivariant',
      reflection: ({ probability }) => (probability === 0.5 ? 'opposite' : 'none'),
    },
  },
  estimate({ sample }, { probability }) {
    return { estimates: { quantile: interpolatedQuantile(sample, probability) } };
  },
});

function interpolatedQuantile(sample: Sample, probability: number): number {
  const sorted = sample.sorted();
  const position = (sample.n - 1) * probability;
  const below = sorted[Math.floor(position)];
  const above = sorted[Math.ceil(position)];
  const weight = position - Math.floor(position);
  // A weighted mean cannot overflow, as the difference of two huge values can.
  return below === above ? below : (1 - weight) * below + weight * above;
}
