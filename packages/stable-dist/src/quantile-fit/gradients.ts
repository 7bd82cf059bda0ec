import { exactValue } from '../functions.js';
import type { Shape } from './invert.js';
import { SHARES, standardFrame, type Quantiles } from './ratios.js';

/** Of the differences in alpha and beta, which go downwards so as to stay in range. */
export const STEP = 2 ** -12;

/** Mosteller's covariance of sample quantiles: pᵢ(1 − pⱼ) / (n fᵢ fⱼ) for pᵢ ≤ pⱼ. */
export function quantileCovariance({ alpha, beta, quantiles }: Shape, n: number): number[][] {
  const frame = standardFrame(alpha, beta);
  const densities = quantiles.map((x) => exactValue(frame, 'pdf', x));
  return SHARES.map((p, i) =>
    SHARES.map((r, j) => (Math.min(p, r) - p * r) / (n * densities[i] * densities[j])),
  );
}

/** The gradient of the logarithm of the gap between two of the quantiles. */
export const logGapGradient = (q: Quantiles, from: number, to: number) =>
  q.map((_, i) => (Number(i === to) - Number(i === from)) / (q[to] - q[from]));

/** A weighted sum of gradients. */
export const combine = (...terms: [factor: number, row: readonly number[]][]) =>
  SHARES.map((_, i) => terms.reduce((sum, [factor, row]) => sum + factor * row[i], 0));

export const spreadGradient = (q: Quantiles) =>
  combine([1, logGapGradient(q, 0, 4)], [-1, logGapGradient(q, 1, 3)]);

export const skewGradient = (q: Quantiles) =>
  combine([1, logGapGradient(q, 2, 4)], [-1, logGapGradient(q, 0, 2)]);
