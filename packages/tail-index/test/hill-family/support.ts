import { createRandom } from '@paretian/numerics';
import { expect } from 'vitest';
import * as tailIndex from '../../src/index.js';

/** Hill and the estimators that are built on the same log spacings. */
export const family = Object.entries({
  hill: tailIndex.hill,
  moment: tailIndex.moment,
  'generalized-hill': tailIndex.generalizedHill,
  'corrected-hill': tailIndex.correctedHill,
  'trimmed-hill': tailIndex.trimmedHill,
  kernel: tailIndex.kernel,
  'positive kernel': tailIndex.kernel.with({ variant: 'positive', weights: 'triweight' }),
  'extended-pareto': tailIndex.extendedPareto,
});

export function expectNear(actual: number | undefined, expected: number, tolerance = 1e-10): void {
  expect(Math.abs(actual! / expected - 1), `${actual} for ${expected}`).toBeLessThan(tolerance);
}

export function draw(quantile: (u: number) => number, n: number, seed: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => quantile(random.uniform()));
}

export function sumTo(k: number, term: (i: number) => number): number {
  let sum = 0;
  for (let i = 1; i <= k; i++) sum += term(i);
  return sum;
}
