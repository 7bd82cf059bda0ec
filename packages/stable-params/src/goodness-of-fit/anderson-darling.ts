import { defineEstimator } from '@paretian/core';
import { andersonDarlingTest } from '@paretian/fitting';
import { hypothesisOf, testDeclarations } from './hypothesis.js';

function define() {
  const shared = testDeclarations(
    'A²: the squared gap between the cdfs, weighted towards the tails.',
  );
  return defineEstimator({
    name: 'anderson-darling',
    summary: 'Anderson-Darling test of a stable law or any other, fitted or given.',
    source: 'Anderson and Darling (1954); Durbin (1973)',
    ...shared,
    quantities: {
      ...shared.quantities,
      statistic: { ...shared.quantities.statistic, optional: true },
    },

    estimate({ sample }, options, control) {
      const { hypothesis, details } = hypothesisOf(sample, options, control);
      const { estimates, warnings } = andersonDarlingTest(hypothesis);
      const { statistic, pValue } = estimates;
      return { estimates: statistic === Infinity ? { pValue } : estimates, warnings, details };
    },
  });
}

/**
 * The Anderson-Darling test of a stable law with cdf $F$, against the empirical cdf $F_n$:
 *
 * ```math
 * A^2 = n \int \frac{(F_n - F)^2}{F (1 - F)} \, dF
 * ```
 *
 * Parameters that are not pinned are fitted by maximum likelihood, and the p-value allows for that
 * by Durbin's limit. `details.s0` is the law that was tested, ready for `stable`.
 *
 * Given a family as `law`, it tests that one, and `details` holds `law` and `parameters` in place
 * of `s0`.
 *
 * Source: Anderson and Darling (1954); Durbin (1973).
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { andersonDarling } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.7 }).sample(300, { seed: 1 });
 * andersonDarling.estimate(data).estimates.pValue.value; // 0.1525…
 * const given = { alpha: 1.7, beta: 0, scale: 1, location: 0 };
 * andersonDarling.estimate(data, given).estimates.pValue.value; // 0.7391…
 * ```
 */
export const andersonDarling = /* @__PURE__ */ define();
