import { defineEstimator, sharedOptions } from '@paretian/core';
import { hypothesisOf, testDeclarations } from './hypothesis.js';
import { fittedKolmogorovSf } from './null-laws/fitted-kolmogorov-law.js';
import { kolmogorovSf } from './null-laws/kolmogorov-law.js';

function define() {
  const shared = testDeclarations(
    'D: the largest gap between the empirical cdf and that of the law.',
  );
  return defineEstimator({
    name: 'kolmogorov-smirnov',
    summary: 'Kolmogorov-Smirnov test of a stable law, fitted or given.',
    source: 'Kolmogorov (1933); Durbin (1973)',
    ...shared,
    options: {
      ...shared.options,
      replications: {
        type: 'integer',
        help: 'How many paths are simulated for the p-value of a fitted law.',
        default: 1999,
        min: 99,
        max: 1e7,
      },
      seed: sharedOptions.seed,
    },

    estimate({ sample }, options, control) {
      const { sorted, law, drifts, warnings, s0 } = hypothesisOf(sample, options, control);
      const statistic = largestGap(law.cdf(sorted));
      const isFitted = drifts.length > 0;
      const pValue = isFitted
        ? fittedKolmogorovSf(statistic, sample.n, drifts, options, control)
        : kolmogorovSf(statistic, sample.n);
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
      return { estimates: { statistic, pValue }, warnings, details: { s0 } };
    },
  });
}

/**
 * The Kolmogorov-Smirnov test of a stable law with cdf $F$, against the empirical cdf $F_n$:
 *
 * ```math
 * D = \sup_x |F_n(x) - F(x)|
 * ```
 *
 * Parameters that are not pinned are fitted by maximum likelihood, and the p-value allows for that
 * by simulating Durbin's limit. It sees little of the tails. `details.s0` is the law that was
 * tested, ready for `stable`.
 *
 * Source: Kolmogorov (1933); Durbin (1973).
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { kolmogorovSmirnov } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.7 }).sample(300, { seed: 1 });
 * kolmogorovSmirnov.estimate(data, { beta: 0 }).estimates.statistic.value; // 0.03255…
 * ```
 */
export const kolmogorovSmirnov = /* @__PURE__ */ define();

function largestGap(cdfs: Float64Array): number {
  const n = cdfs.length;
  let gap = 0;
  for (let i = 0; i < n; i++) gap = Math.max(gap, cdfs[i] - i / n, (i + 1) / n - cdfs[i]);
  return gap;
}
