import { defineEstimator, ParetianError } from '@paretian/core';
import { dot } from '@paretian/numerics';
import { indexAbove } from '../likelihood/reduce-sample.js';
import { driftAt, type Drifts } from './drifts.js';
import { hypothesisOf, testDeclarations } from './hypothesis.js';
import { eigenvalues } from './null-laws/eigenvalues.js';
import { weightedChiSquareSf, type Term } from './null-laws/weighted-chi-square.js';

/** The least expected count of a bin. */
const FEWEST_IN_A_BIN = 5;

function define() {
  const shared = testDeclarations(
    "Pearson's sum of (observed − expected)²/expected over the bins.",
  );
  return defineEstimator({
    name: 'chi-square',
    summary: "Pearson's chi-square test of a stable law, fitted or given, on equally likely bins.",
    source: 'Pearson (1900); Chernoff and Lehmann (1954)',
    ...shared,
    options: {
      ...shared.options,
      bins: { type: 'integer', help: 'How many bins: 2 n^0.4 by default, n/5 at most.', min: 2 },
    },

    estimate({ sample }, options, control) {
      const bins = binCount(sample.n, options.bins);
      const { sorted, sign, law, drifts, warnings, s0 } = hypothesisOf(sample, options, control);
      const edges = law.quantile(Float64Array.from({ length: bins - 1 }, (_, j) => (j + 1) / bins));
      const ranks = [0, ...Array.from(edges, (edge) => indexAbove(sorted, edge)), sample.n];
      const counts = ranks.slice(1).map((rank, j) => rank - ranks[j]);
      const expected = sample.n / bins;
      const statistic = counts.reduce((sum, count) => sum + (count - expected) ** 2, 0) / expected;
      const pValue = weightedChiSquareSf(statistic, limitTerms(bins, drifts));
      if (sign < 0) counts.reverse();
      return { estimates: { statistic, pValue }, warnings, details: { s0, counts } };
    },
  });
}

/**
 * Pearson's test of a stable law, on the counts $O_j$ of $m$ bins that the law makes equally
 * likely:
 *
 * ```math
 * X^2 = \sum_{j=1}^{m} \frac{(O_j - n/m)^2}{n/m}
 * ```
 *
 * Parameters that are not pinned are fitted to the ungrouped data, so each takes away only part of
 * a degree of freedom: the p-value is from the limit of Chernoff and Lehmann. `details` holds the
 * law that was tested (`s0`) and the `counts` of the bins, from left to right.
 *
 * Source: Pearson (1900); Chernoff and Lehmann (1954).
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { chiSquare } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.7 }).sample(300, { seed: 1 });
 * chiSquare.estimate(data, { bins: 20 }).estimates.pValue.value; // 0.07094…
 * ```
 */
export const chiSquare = /* @__PURE__ */ define();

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
