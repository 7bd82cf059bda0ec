import { defineEstimator } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { tieWarnings } from '../likelihood/ties.js';
import { plainOrCounted } from '../rounding/tables.js';
import { normalityRatio } from './normality-ratio.js';
import { NULL_ROWS, NULL_STATISTICS } from './normality-table.js';

const invariant = { unit: 0, shift: 'invariant', reflection: 'invariant' } as const;

/**
 * Tests alpha = 2 against alpha < 2 by the likelihood ratio of the best symmetric stable law to the
 * best normal law. With $\ell$ the log-likelihood,
 *
 * ```math
 * T = 2 \left( \max_{\beta = 0} \ell - \max_{\alpha = 2} \ell \right)
 * ```
 *
 * The information about alpha is infinite at 2, so the ratio has no chi-square law: the p-value is
 * from a table of simulated normal samples. A rejection shows tails heavier than normal, not an
 * infinite variance. `details.alpha` is that of the symmetric fit.
 *
 * Source: DuMouchel (1983), section 2.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { normalityTest } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.7 }).sample(300, { seed: 1 });
 * normalityTest.estimate(data).estimates.pValue.value < 0.01; // true
 * ```
 */
export const normalityTest = /* @__PURE__ */ defineEstimator({
  name: 'normality-test',
  kind: 'test',
  summary: 'Likelihood ratio test of the normal law, alpha = 2, against stable laws of less alpha.',
  source: 'DuMouchel (1983), section 2',
  needs: 'sample',
  accepts: ['counts'],
  readsOnly: true,
  minSize: 10,
  options: {},
  quantities: {
    statistic: { help: 'Twice the gain in log-likelihood from freeing alpha.', ...invariant },
    pValue: { help: 'The share of normal samples with as large a gain.', ...invariant },
  },

  estimate(input, _options, control) {
    const sample = plainOrCounted(input);
    const { statistic, alpha, ties } = normalityRatio(
      sample.form === 'sample' ? sample.sorted() : sample,
      control,
    );
    return {
      estimates: { statistic, pValue: statistic > 0 ? nullShare(statistic, sample.n) : 1 },
      warnings: tieWarnings(ties),
      details: { alpha },
    };
  },
});

/** The shares fall slowly with n, so past the table its last row errs on the safe side. */
function nullShare(statistic: number, n: number): number {
  const sizes = NULL_ROWS.map((row) => Math.log(row.n));
  const last = NULL_STATISTICS[NULL_STATISTICS.length - 1];
  const roots = NULL_STATISTICS.map(Math.sqrt);
  const logShares = NULL_ROWS.map(({ shares }) =>
    interpolate(roots, shares.map(Math.log), Math.sqrt(statistic)),
  );
  const beyond = statistic > last ? chiSquareSf(statistic, 1) / chiSquareSf(last, 1) : 1;
  return Math.exp(interpolate(sizes, logShares, Math.log(n))) * beyond;
}

/** Linear between the knots, and constant past the last. */
function interpolate(knots: readonly number[], values: readonly number[], x: number): number {
  const i = knots.findIndex((knot, index) => index > 0 && knot >= x);
  if (i < 0) return values[values.length - 1];
  const share = (x - knots[i - 1]) / (knots[i] - knots[i - 1]);
  return values[i - 1] + share * (values[i] - values[i - 1]);
}
