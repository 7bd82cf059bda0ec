import type { Control } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { CELLS, edgeAt, removeComponent, type Drifts } from '../drifts.js';

/** Between nodes a Brownian path overshoots by −ζ(1/2)/√(2π) times the root of their distance. */
const OVERSHOOT = 0.5826;

/**
 * P(D ≥ distance) for a fitted law, from simulated paths of the limit of √n (Fₙ − F): a Brownian
 * bridge less its projection on the drifts.
 */
export function fittedKolmogorovSf(
  distance: number,
  n: number,
  drifts: Drifts,
  { replications, seed }: { replications: number; seed: number },
  control: Control,
): number {
  const observed = Math.sqrt(n) * distance + 1 / (6 * Math.sqrt(n));
  const roots = Float64Array.from({ length: CELLS }, (_, j) =>
    Math.sqrt(edgeAt(j + 1) - edgeAt(j)),
  );
  // Orthonormal directions to take out of white noise. The first ties the path down at 1.
  const directions = [
    roots,
    ...drifts.map((drift) => roots.map((root, j) => (drift[j + 1] - drift[j]) / root)),
  ];
  const random = createRandom(seed);
  const noise = new Float64Array(CELLS);
  let count = 0;
  for (let i = 0; i < replications; i++) {
    if (i % 1024 === 0) control.signal?.throwIfAborted();
    for (let j = 0; j < noise.length; j++) noise[j] = random.normal();
    for (const direction of directions) removeComponent(noise, direction);
    if (largestExcursion(noise, roots) >= observed) count++;
  }
  return (count + 1) / (replications + 1);
}

function largestExcursion(noise: Float64Array, roots: Float64Array): number {
  let largest = 0;
  for (let j = 0, position = 0; j < noise.length; j++) {
    position += noise[j] * roots[j];
    largest = Math.max(largest, Math.abs(position) + OVERSHOOT * roots[j]);
  }
  return largest;
}
