import { defineEstimator } from '@paretian/core';
import { hypothesisOf, testDeclarations } from './hypothesis.js';
import {
  fittedAndersonDarlingSf,
  givenAndersonDarlingSf,
} from './null-laws/anderson-darling-law.js';

function define() {
  const shared = testDeclarations(
    'A²: the squared gap between the cdfs, weighted towards the tails.',
  );
  return defineEstimator({
    name: 'anderson-darling',
    summary: 'Anderson-Darling test of a stable law, fitted or given.',
    source: 'Anderson and Darling (1954); Durbin (1973)',
    ...shared,
    quantities: {
      ...shared.quantities,
      statistic: { ...shared.quantities.statistic, optional: true },
    },

    estimate({ sample }, options, control) {
      const { sorted, law, drifts, warnings, s0 } = hypothesisOf(sample, options, control);
      const statistic = statisticOf(law.logcdf(sorted), law.logsf(sorted));
      if (statistic === Infinity) {
        const message =
          'Some values lie where the law has no mass: the statistic is infinite, and is left out.';
        warnings.push({ code: 'outside-support', message });
        return { estimates: { pValue: 0 }, warnings, details: { s0 } };
      }
      const pValue =
        drifts.length > 0
          ? fittedAndersonDarlingSf(statistic, drifts)
          : givenAndersonDarlingSf(statistic, sample.n);
      return { estimates: { statistic, pValue }, warnings, details: { s0 } };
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

function statisticOf(logCdfs: Float64Array, logSfs: Float64Array): number {
  const n = logCdfs.length;
  let sum = 0;
  for (let i = 0; i < n; i++) {
    const share = (2 * i + 1) / n;
    sum -= 1 + share * logCdfs[i] + (2 - share) * logSfs[i];
  }
  return sum;
}
