import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { gpd } from '../../src/index.js';

export function readFixture(name: string): unknown {
  return JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8'));
}

export function expectRelative(found: number | undefined, expected: number, tolerance: number) {
  const error = Math.abs((found ?? NaN) / expected - 1);
  expect(error, `${found} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

export const fitExcesses = (excesses: readonly number[]) =>
  gpd.estimate([...excesses, 0], { k: excesses.length });

/** Evenly spread quantiles of a generalized Pareto law of scale 1, descending. */
export const spread = (gamma: number, count: number) =>
  Array.from({ length: count }, (_, i) => (((i + 0.5) / count) ** -gamma - 1) / gamma);
