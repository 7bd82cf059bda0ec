import { dot } from '@paretian/numerics';
import type { Hypothesis } from './hypothesis.js';

/** The probabilities from 0 to 1 are cut into this many cells, which shrink towards the tails. */
export const CELLS = 128;
export const edgeAt = (j: number) => Math.sin((Math.PI * j) / (2 * CELLS)) ** 2;

/**
 * How the fit moves the cdf, at each edge: one curve g for each fitted parameter, combined so that
 * their scores g′ are orthonormal. The limit of √n (Fₙ − F) then has the covariance
 * min(s, t) − st − Σ g(s) g(t), by Durbin's theorem.
 */
export type Drifts = readonly Float64Array[];

export function driftsOf({ law, neighbors }: Pick<Hypothesis, 'law' | 'neighbors'>): Drifts {
  if (neighbors.length === 0) return [];
  const edges = Float64Array.from({ length: CELLS + 1 }, (_, j) => edgeAt(j));
  const roots = edges.subarray(1).map((edge, j) => Math.sqrt(edge - edges[j]));
  const quantiles = law.quantile(edges.subarray(1, CELLS));
  const before = law.cdf(quantiles);

  const directions: Float64Array[] = [];
  for (const neighbor of neighbors) {
    const after = neighbor.cdf(quantiles);
    const change = [0, ...after.map((value, j) => value - before[j]), 0];
    const direction = roots.map((root, j) => (change[j + 1] - change[j]) / root);
    for (const earlier of directions) removeComponent(direction, earlier);
    const length = Math.sqrt(dot(direction, direction));
    if (length > 0) directions.push(direction.map((value) => value / length));
  }
  return directions.map((direction) => {
    const drift = new Float64Array(CELLS + 1);
    for (let j = 0; j < CELLS; j++) drift[j + 1] = drift[j] + direction[j] * roots[j];
    return drift;
  });
}

/** A drift at any probability u. */
export function driftAt(drift: Float64Array, u: number): number {
  const j = Math.min(Math.floor((2 * CELLS * Math.asin(Math.sqrt(u))) / Math.PI), CELLS - 1);
  const share = (u - edgeAt(j)) / (edgeAt(j + 1) - edgeAt(j));
  return drift[j] + share * (drift[j + 1] - drift[j]);
}

/** Makes `vector` orthogonal to the unit vector `direction`, in place. */
export function removeComponent(vector: Float64Array, direction: Float64Array): void {
  const component = dot(vector, direction);
  for (let i = 0; i < vector.length; i++) vector[i] -= component * direction[i];
}
