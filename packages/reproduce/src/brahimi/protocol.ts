import { createSample, ParetianError, type Sample } from '@paretian/core';
import { chengPeng } from '@paretian/k-selection';
import { riskOf, twoSidedDeviation } from '@paretian/risk-measures';
import { stable } from '@paretian/stable-dist';
import type { Design, Run } from './printed.js';

export const SIDES = ['upper', 'lower'] as const;

export const MODEL_NAMES = { weissman: 'Weissman', lpy: 'Li-Peng-Yang' } as const;
export type Model = keyof typeof MODEL_NAMES;

/** The k of each side, in the order of SIDES. */
export type Counts = readonly (number | undefined)[];

export function trueDeviation(alpha: number, r: number): number {
  return riskOf(stable({ alpha })).twoSidedDeviation(r);
}

/** A table and its figure see the same samples. */
export function drawSample({ alpha }: Design, { n, figure }: Run, index: number): Sample {
  return createSample(stable({ alpha }).sample(n, { seed: 100_000 * figure + index }));
}

export function chengPengCounts(sample: Sample): number[] {
  return SIDES.map((tail) => chengPeng.estimate(sample, { tail }).estimates.k.value);
}

/** The value, or nothing where the estimator has no answer for this sample. */
export function attempt(compute: () => number): number | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ParetianError && error.code === 'undefined-estimate') return undefined;
    throw error;
  }
}

/** The paper's equation 10 or 20, with its signs mended, less the true value that it prints. */
export function printedError(
  { r, printedTruth }: Design,
  sample: Sample,
  model: Model,
  [kUpper, kLower]: Counts,
): number | undefined {
  if (kUpper === undefined || kLower === undefined) return undefined;
  const options = { r, model, kUpper, kLower, integrals: 'leading-order' } as const;
  return attempt(
    () => twoSidedDeviation.estimate(sample, options).estimates.risk.value - printedTruth,
  );
}
