import { ParetianError, resolveOptions } from '@paretian/core';
import { dot } from '@paretian/numerics';
import { driftAt, driftsOf, type Drifts } from './drifts.js';
import type { FitTestFindings, Hypothesis } from './hypothesis.js';
import { eigenvalues } from './null-laws/eigenvalues.js';
import { weightedChiSquareSf, type Term } from './null-laws/weighted-chi-square.js';

/** The least expected count of a bin. */
const FEWEST_IN_A_BIN = 5;

const DECLARATIONS = { bins: { type: 'integer', help: 'How many bins.', min: 2 } } as const;

/**
 * Pearson's test on bins that the law makes equally likely, 2 n^0.4 of them by default. It also
 * gives their `counts`. For a fitted law the p-value is from the limit of Chernoff and Lehmann (1954).
 *
 * @example
 * ```ts
 * import { chiSquareTest, fitHypothesis } from '@paretian/fitting';
 * import { lognormal, lognormalFamily } from '@paretian/laws';
 *
 * const losses = lognormal().sample(500, { seed: 1 });
 * chiSquareTest(fitHypothesis(lognormalFamily, losses), { bins: 20 }).estimates.pValue;
 * ```
 */
export function chiSquareTest(
  hypothesis: Hypothesis,
  options: { readonly bins?: number | undefined } = {},
): FitTestFindings & { counts: number[] } {
  const { sorted, law, warnings } = hypothesis;
  const bins = binCount(sorted.length, resolveOptions('chiSquareTest', DECLARATIONS, options).bins);
  const edges = law.quantile(Float64Array.from({ length: bins - 1 }, (_, j) => (j + 1) / bins));
  const counts = new Array<number>(bins).fill(0);
  for (let i = 0, bin = 0; i < sorted.length; i++) {
    while (bin < edges.length && sorted[i] > edges[bin]) bin++;
    counts[bin]++;
  }
  const expected = sorted.length / bins;
  const statistic = counts.reduce((sum, count) => sum + (count - expected) ** 2, 0) / expected;
  const pValue = weightedChiSquareSf(statistic, limitTerms(bins, driftsOf(hypothesis)));
  return { estimates: { statistic, pValue }, warnings: [...warnings], counts };
}

function binCount(n: number, asked: number | undefined): number {
  const most = Math.floor(n / FEWEST_IN_A_BIN);
  if (asked === undefined) return Math.min(Math.round(2 * n ** 0.4), most);
  if (asked <= most) return asked;
  throw new ParetianError(
    'invalid-option',
    `With bins = ${asked}, each expects fewer than ${FEWEST_IN_A_BIN} of the ${n} values, too few ` +
      `for the chi-square limit. Use at most ${most}.`,
  );
}

/** A fitted parameter leaves of its degree of freedom the share of information that bins lose. */
function limitTerms(bins: number, drifts: Drifts): Term[] {
  const binned = drifts.map((drift) =>
    Array.from(
      { length: bins },
      (_, j) => driftAt(drift, (j + 1) / bins) - driftAt(drift, j / bins),
    ),
  );
  const information = binned.map((left) => binned.map((right) => bins * dot(left, right)));
  const kept = eigenvalues(information).slice(0, bins - 1);
  return [
    { weight: 1, df: bins - 1 - kept.length },
    ...kept.map((share) => ({ weight: 1 - share, df: 1 })),
  ].filter(({ weight, df }) => weight > 0 && df > 0);
}
