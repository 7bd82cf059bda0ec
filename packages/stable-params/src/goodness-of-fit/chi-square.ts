import { defineEstimator } from '@paretian/core';
import { chiSquareTest } from '@paretian/fitting';
import { hypothesisOf, testDeclarations } from './hypothesis.js';

function define() {
  const shared = testDeclarations(
    "Pearson's sum of (observed − expected)²/expected over the bins.",
  );
  return defineEstimator({
    name: 'chi-square',
    summary: "Pearson's chi-square test of a stable law or any other, on equally likely bins.",
    source: 'Pearson (1900); Chernoff and Lehmann (1954)',
    ...shared,
    options: {
      ...shared.options,
      bins: { type: 'integer', help: 'How many bins: 2 n^0.4 by default, n/5 at most.', min: 2 },
    },

    estimate({ sample }, options, control) {
      const { hypothesis, details, sign } = hypothesisOf(sample, options, control);
      const { counts, ...findings } = chiSquareTest(hypothesis, { bins: options.bins });
      if (sign < 0) counts.reverse();
      return { ...findings, details: { ...details, counts } };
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
 * Given a family as `law`, it tests that one, and `details` holds `law` and `parameters` in place
 * of `s0`.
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
