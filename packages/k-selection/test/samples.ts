import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '@paretian/numerics';
import fc from 'fast-check';
import { expect } from 'vitest';

export const fixed = JSON.parse(
  readFileSync(new URL('fixtures/stable-samples.json', import.meta.url), 'utf8'),
);

/** The Danish fire losses may not be redistributed: PARETIAN_DATA names a folder with them. */
export function danishLosses(): number[] {
  const text = readFileSync(join(process.env.PARETIAN_DATA, 'danishClaims.csv'), 'utf8');
  const rows = text.trim().split('\n').slice(1);
  return rows.map((row) => Number(row.split(',')[1]));
}

/** Burr's law with gamma = 1/2, rho = −1 and beta = 1. */
export function burr(n: number, seed: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => Math.sqrt(1 / random.uniform() - 1));
}

/** Runs a check on seeded samples of many sizes. */
export function forSamples(check: (data: number[]) => void, numRuns = 15): void {
  const property = fc.property(fc.integer({ min: 30, max: 250 }), fc.nat(), (n, seed) => {
    check(burr(n, seed));
  });
  fc.assert(property, { numRuns, seed: 1 });
}

export function expectClose(actual: number, expected: number, tolerance = 1e-9): void {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}
