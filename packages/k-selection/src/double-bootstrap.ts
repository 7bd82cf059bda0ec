import { defineEstimator, ParetianError, sharedOptions, type Warning } from '@paretian/core';
import { errorCurves, resampleExponentOption, resamplesOption } from './bootstrap/error-curves.js';
import { choiceWithin } from './choice.js';
import { criterionOf, leastK, type Curve } from './criterion.js';
import { LEAST_COUNT, logTail } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * The double bootstrap. In resamples of sizes $n_1$ and $n_2 = n_1^2/n$, $k_1$ and $k_2$ minimise
 * the mean of $(M_2 - 2 M_1^2)^2$, from the moments of the log excesses. Then, rounded,
 *
 * ```math
 * k = \frac{k_1^2}{k_2}
 * \left(\frac{\ln k_1}{2 \ln n_1 - \ln k_1}\right)^{2 (\ln n_1 - \ln k_1) / \ln n_1}
 * ```
 *
 * Here n counts the values beyond the center. Theory has k₂ ≤ k₁; where that fails, small k are
 * left out until it holds, with a warning. The criterion is that of the larger resamples.
 *
 * Source: Danielsson, de Haan, Peng and de Vries (2001).
 *
 * @example
 * ```ts
 * import { doubleBootstrap } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: doubleBootstrap.with({ resamples: 100, seed: 7 }) }).k; // 58
 * ```
 */
export const doubleBootstrap = /* @__PURE__ */ defineEstimator({
  name: 'double-bootstrap',
  kind: 'k-selection',
  summary: "The k of least squared error for Hill's estimator, from resamples of two sizes.",
  source: 'Danielsson, de Haan, Peng and de Vries (2001)',
  needs: 'sample',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: {
    resamples: resamplesOption,
    resampleExponent: { ...resampleExponentOption, default: 0.9 },
    seed: sharedOptions.seed,
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ tail }, { resamples, resampleExponent, seed }, control) {
    const usable = logTail(tail);
    const n1 = Math.floor(usable.count ** resampleExponent);
    const sizes = [n1, Math.floor((n1 * n1) / usable.count)];
    const curves = errorCurves(tail, { sizes, resamples, seed, error: paretoDeparture }, control);
    const { k1, k2, warnings } = orderedMinima(curves);

    const [logK, logN] = [Math.log(k1), Math.log(n1)];
    const factor = (logK / (2 * logN - logK)) ** ((2 * (logN - logK)) / logN);
    return {
      ...choiceWithin(tail, usable, Math.round(((k1 * k1) / k2) * factor), warnings),
      details: {
        rho: logK / (2 * (logK - logN)),
        resampleSizes: sizes,
        resampleKs: [k1, k2],
        criterion: criterionOf(curves[0], k1),
      },
    };
  },
});

/** Tends to 0 on a Pareto tail, at the rate of Hill's own error. */
function paretoDeparture(first: number, second: number): number {
  return second - 2 * first * first;
}

/** The minima of both curves, passing over each one of the first that lies before the second's. */
function orderedMinima([larger, smaller]: Curve[]) {
  const warnings: Warning[] = [];
  for (let kMin = 1; ;) {
    const k1 = leastK(larger, kMin);
    const k2 = leastK(smaller, kMin);
    if (k1 === undefined || k2 === undefined) {
      const message = 'The two bootstraps never agree on an order of k.';
      throw new ParetianError('no-convergence', message, {
        advice: [{ option: 'resamples', text: 'Try a larger number of resamples.' }],
      });
    }
    if (k2 <= k1) return { k1, k2, warnings };
    kMin = k1 + 1;
    warnings[0] = {
      code: 'false-minimum',
      message:
        'The smaller resamples chose a greater k than the larger ones, against theory, so the ' +
        `search left out k below ${kMin}. Compare another rule.`,
    };
  }
}
