import { defineEstimator } from '@paretian/core';
import { kolmogorovSmirnovOptions, kolmogorovSmirnovTest } from '@paretian/fitting';
import { hypothesisOf, testDeclarations } from './hypothesis.js';

function define() {
  const shared = testDeclarations(
    'D: the largest gap between the empirical cdf and that of the law.',
  );
  return defineEstimator({
    name: 'kolmogorov-smirnov',
    summary: 'Kolmogorov-Smirnov test of a stable law or any other, fitted or given.',
    source: 'Kolmogorov (1933); Durbin (1973)',
    ...shared,
    options: {
      ...shared.options,
      ...kolmogorovSmirnovOptions,
    },

    estimate({ sample }, options, control) {
      const { hypothesis, details } = hypothesisOf(sample, options, control);
      const { replications, seed } = options;
      return { ...kolmogorovSmirnovTest(hypothesis, { replications, seed }, control), details };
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
 * Given a family as `law`, it tests that one, and `details` holds `law` and `parameters` in place
 * of `s0`.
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
