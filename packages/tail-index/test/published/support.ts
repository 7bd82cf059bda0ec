import { readFileSync } from 'node:fs';
import { ParetianError, type Extremes } from '@paretian/core';
import { createRandom } from '@paretian/numerics';
import { expect } from 'vitest';

const read = (name: string): unknown =>
  JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), 'utf8'));

type Fit = Record<'gamma1' | 'gamma2' | 'w' | 'logLikGainOverHill', number>;

export const published = read('published-estimators') as {
  sample: number[];
  gaps: Record<'k' | 'records' | 'pickands' | 'pickandsAsPrinted' | 'berred', number>[];
  twoTerm: {
    k: number;
    thresholds: number[];
    eq5: number;
    eq6: Record<'alpha' | 'beta' | 'c1' | 'c2', number> | null;
    tied: number | null;
  }[];
};

export const twoTerm = read('two-term-tails') as {
  n: number;
  largest: number[];
  smallest: number[];
  tails: Record<'upper' | 'lower', { threshold: number; hill: number; pengQi: Fit; tied: Fit }>;
  deviation: Record<'r' | `${'weissman' | 'lpy'}${'Upper' | 'Lower'}`, number>[];
};

const { n, largest, smallest } = twoTerm;
export const extremes: Extremes = { form: 'extremes', n, largest, smallest };

export function expectClose(actual: number | undefined, expected: number, tolerance = 1e-9): void {
  const error = Math.abs((actual ?? NaN) - expected);
  expect(error, `${actual} for ${expected}`).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

/** What a call returns, or the code of its refusal. */
export function outcome<T>(call: () => T): T | string {
  try {
    return call();
  } catch (error) {
    if (error instanceof ParetianError) return error.code;
    throw error;
  }
}

export function drawPareto(n: number, alpha: number, seed: number): number[] {
  const random = createRandom(seed);
  return Array.from({ length: n }, () => random.uniform() ** (-1 / alpha));
}

export const descending = (values: readonly number[]) => values.toSorted((a, b) => b - a);

/** Berred's gamma from records kept in a sorted list; NaN where there is none. */
export function plainBerred(values: readonly number[], k: number): number {
  let kept = descending(values.slice(0, k));
  const records = [kept[k - 1]];
  for (const value of values.slice(k)) {
    if (value <= kept[k - 1]) continue;
    kept = descending([...kept, value]).slice(0, k);
    records.unshift(kept[k - 1]);
  }
  const gamma = Math.log((records[0] - records[k]) / (records[k] - records[2 * k]));
  return Number.isFinite(gamma) ? gamma : NaN;
}

/** The log-likelihood of log excesses under a tail of two powers. */
export function twoPowerLikelihood(excesses: number[], a: number, b: number, w: number): number {
  const density = (y: number) => w * a * Math.exp(-a * y) + (1 - w) * b * Math.exp(-b * y);
  return excesses.reduce((sum, y) => sum + Math.log(density(y)), 0);
}

export function logExcesses(values: readonly number[], k: number): number[] {
  const sorted = descending(values);
  return sorted.slice(0, k).map((x) => Math.log(x / sorted[k]));
}
