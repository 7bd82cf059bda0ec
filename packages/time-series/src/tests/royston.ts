import { normalCdf, normalQuantile } from '@paretian/numerics';

/** Royston's (1992) corrections to the two outermost weights, as polynomials in 1/√n. */
const END_CORRECTIONS = [
  [0, 0.221157, -0.147981, -2.07119, 4.434685, -2.706056],
  [0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633],
];

const polynomial = (coefficients: readonly number[], x: number) =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);

const sumOfSquares = (values: Float64Array) => values.reduce((sum, x) => sum + x * x, 0);

/** The Shapiro-Wilk weights of n ascending values. They sum to 0 and their squares to 1. */
export function shapiroWeights(n: number): Float64Array {
  if (n === 3) return Float64Array.of(-Math.SQRT1_2, 0, Math.SQRT1_2);
  const scores = Float64Array.from(
    { length: n >> 1 },
    (_, i) => -normalQuantile((i + 0.625) / (n + 0.25)),
  );
  const norm = Math.sqrt(2 * sumOfSquares(scores));
  const ends = scores
    .slice(0, n > 5 ? 2 : 1)
    .map((score, i) => score / norm + polynomial(END_CORRECTIONS[i], 1 / Math.sqrt(n)));
  const innerScale = Math.sqrt(
    (0.5 - sumOfSquares(ends)) / sumOfSquares(scores.subarray(ends.length)),
  );
  const weights = new Float64Array(n);
  scores.forEach((score, i) => {
    weights[n - 1 - i] = i < ends.length ? ends[i] : score * innerScale;
    weights[i] = -weights[n - 1 - i];
  });
  return weights;
}

/** The p-value of a shortfall 1 − W: exact for 3 values, else by Royston's transform to normality. */
export function shapiroPValue(shortfall: number, n: number): number {
  if (n === 3) return Math.max(0, 1 - (6 / Math.PI) * Math.asin(Math.sqrt(shortfall)));
  if (shortfall === 0) return 1;
  if (n <= 11) {
    const transformed = -Math.log(0.459 * n - 2.273 - Math.log(shortfall));
    const mean = polynomial([0.544, -0.39978, 0.025054, -0.0006714], n);
    const spread = Math.exp(polynomial([1.3822, -0.77857, 0.062767, -0.0020322], n));
    return normalCdf((mean - transformed) / spread);
  }
  const mean = polynomial([-1.5861, -0.31082, -0.083751, 0.0038915], Math.log(n));
  const spread = Math.exp(polynomial([-0.4803, -0.082676, 0.0030302], Math.log(n)));
  return normalCdf((mean - Math.log(shortfall)) / spread);
}
