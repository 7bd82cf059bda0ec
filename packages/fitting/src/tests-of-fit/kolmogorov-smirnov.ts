import { resolveOptions, sharedOptions, type Control, type GivenOptions } from '@paretian/core';
import { driftsOf } from './drifts.js';
import type { FitTestFindings, Hypothesis } from './hypothesis.js';
import { fittedKolmogorovSf } from './null-laws/fitted-kolmogorov-law.js';
import { kolmogorovSf } from './null-laws/kolmogorov-law.js';

/** The options of {@link kolmogorovSmirnovTest}, declared for an estimator that wraps it. */
export const kolmogorovSmirnovOptions = {
  replications: {
    type: 'integer',
    help: 'How many paths are simulated for the p-value of a fitted law.',
    default: 1999,
    min: 99,
    max: 1e7,
  },
  seed: sharedOptions.seed,
} as const;

/**
 * The Kolmogorov-Smirnov test, which sees little of the tails. For a fitted law the p-value is from
 * simulated paths of the limit of Durbin (1973).
 *
 * @example
 * ```ts
 * import { kolmogorovSmirnovTest, fitHypothesis } from '@paretian/fitting';
 * import { lognormal, lognormalFamily } from '@paretian/laws';
 *
 * const losses = lognormal().sample(500, { seed: 1 });
 * kolmogorovSmirnovTest(fitHypothesis(lognormalFamily, losses), { seed: 2 }).estimates.pValue;
 * ```
 */
export function kolmogorovSmirnovTest(
  hypothesis: Hypothesis,
  given: GivenOptions<typeof kolmogorovSmirnovOptions> = {},
  control: Control = {},
): FitTestFindings {
  const options = resolveOptions('kolmogorovSmirnovTest', kolmogorovSmirnovOptions, given);
  const { sorted, law } = hypothesis;
  const warnings = [...hypothesis.warnings];
  const drifts = driftsOf(hypothesis);
  const statistic = largestGap(law.cdf(sorted));
  const isFitted = drifts.length > 0;
  const pValue = isFitted
    ? fittedKolmogorovSf(statistic, sorted.length, drifts, options, control)
    : kolmogorovSf(statistic, sorted.length);
  if (isFitted && pValue === 1 / (options.replications + 1)) {
    const message =
      `None of the ${options.replications} simulated paths strayed as far as the data, so the ` +
      'p-value is an upper bound.';
    warnings.push({
      code: 'p-value-bound',
      message,
      advice: [{ option: 'replications', text: 'Raise replications for a closer one.' }],
    });
  }
  return { estimates: { statistic, pValue }, warnings };
}

function largestGap(cdfs: Float64Array): number {
  const n = cdfs.length;
  let gap = 0;
  for (let i = 0; i < n; i++) gap = Math.max(gap, cdfs[i] - i / n, (i + 1) / n - cdfs[i]);
  return gap;
}
