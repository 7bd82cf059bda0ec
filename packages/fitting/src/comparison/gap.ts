import type { LawFamily } from '@paretian/core';
import { chiSquareSf, normalCdf } from '@paretian/numerics';
import { countAt, totalOf, type Rows } from './table.js';
import type { FitGap } from './types.js';

/** What the test of a gap reads of a fit. */
export interface Rival {
  readonly family: LawFamily;
  readonly fitted: readonly string[];
  readonly logLikelihood: number;
  /** The log-likelihood of one observation of each row. */
  readonly terms: Float64Array;
}

/** The most that one observation counts for the best, in the second form of Vuong's statistic. */
const CAP = 3;
/** Fits whose log-likelihoods are closer than this are the same law, as two limits often are. */
const SAME = 0.05;

export function gapOf(rows: Rows, n: number, best: Rival, other: Rival): FitGap {
  const [small, large] = [best, other].sort((a, b) => a.fitted.length - b.fitted.length);
  const extra = large.fitted.length - small.fitted.length;
  if (extra > 0 && large.family.contains?.includes(small.family.name)) {
    // Where the special case is a limit, the chi-square law errs towards "within chance".
    const statistic = Math.max(2 * (large.logLikelihood - small.logLikelihood), 0);
    return { test: 'likelihood-ratio', statistic, pValue: chiSquareSf(statistic, extra) };
  }
  if (Math.abs(best.logLikelihood - other.logLikelihood) < SAME) {
    return { test: 'vuong', statistic: 0, pValue: 1 };
  }
  const ratios = best.terms.map((term, row) => term - other.terms[row]);
  const plain = vuongOf(rows, n, ratios);
  // One value that a law all but rules out swells the variance, and would excuse that law. The cap
  // only takes evidence away from the best, so a gap that survives it is real.
  const capped = ratios.map((ratio) => Math.min(ratio, CAP));
  const statistic = plain > 0 ? Math.max(plain, vuongOf(rows, n, capped)) : plain;
  return { test: 'vuong', statistic, pValue: Math.min(2 * normalCdf(-statistic), 1) };
}

/** √n mean / sd of the pointwise log-likelihood ratios (Vuong 1989). */
function vuongOf(rows: Rows, n: number, ratios: Float64Array): number {
  const mean = totalOf(rows, ratios) / n;
  const squares = ratios.reduce((sum, d, row) => sum + countAt(rows, row) * (d - mean) ** 2, 0);
  return (Math.sqrt(n) * mean) / (Math.sqrt(squares / (n - 1)) || Number.EPSILON);
}
