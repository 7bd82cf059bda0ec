import {
  defineEstimator,
  sharedOptions,
  tailOptions,
  type Findings,
  type IncompleteTailDetails,
} from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';
// A copy of this file imports the rest from '@paretian/tail-index', or everything from 'paretian'.
import { hillAt, hillPath } from './hill-path.js';
import { alphaFromGamma, withAlphaPath } from './index-estimates.js';
import { heavyTailQuantities } from './quantities.js';

type HillFindings = Findings<typeof heavyTailQuantities, IncompleteTailDetails | undefined>;

/**
 * Hill's estimator: the mean log excess of the k largest values $X_i$ over the threshold $X_{k+1}$.
 *
 * ```math
 * \hat\gamma = \frac{1}{k} \sum_{i=1}^k \ln \frac{X_i}{X_{k+1}}, \qquad \hat\alpha = 1/\hat\gamma
 * ```
 *
 * The interval is $\hat\gamma (1 \mp z/\sqrt{k})$, inverted for alpha. It allows for chance but not
 * for bias, which grows with k.
 *
 * Censored, binned and truncated values enter by the Pareto likelihood. With c of the k uncensored,
 * the sum is divided by c, and the standard error is $\hat\gamma/\sqrt{c}$.
 *
 * Source: Hill (1975); interval of Meraghni and Soltane.
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(losses, { k: 200 }).estimates.alpha.value; // 2.1001…
 * hill.path(losses).estimates.alpha; // the Hill plot
 * ```
 */
export const hill = /* @__PURE__ */ defineEstimator({
  name: 'hill',
  kind: 'tail-index',
  summary: 'The mean log excess over the threshold: maximum likelihood for a Pareto tail.',
  source: 'Hill (1975); interval of Meraghni and Soltane',
  needs: 'tail',
  accepts: ['observations'],
  readsOnly: true,
  options: { ...tailOptions, confidence: sharedOptions.confidence },
  quantities: heavyTailQuantities,

  estimate({ tail }, { k, confidence }): HillFindings {
    const fit = tail.incomplete?.paretoFit(k, tail.threshold(k));
    const gamma = fit?.gamma ?? hillAt(tail, k);
    const estimate = normalEstimate(
      gamma,
      fit?.standardError ?? gamma / Math.sqrt(k),
      confidence,
      0,
    );
    return { ...fit, estimates: { gamma: estimate, alpha: alphaFromGamma(estimate) } };
  },

  path({ tail }, { k }) {
    if (tail.incomplete) return undefined;
    // With a place for the threshold too, a whole tail is sorted in the array of the result.
    const gamma = hillPath(tail, k, new Float64Array(k + 1));
    for (let i = 0; i < k && gamma[i] === 0; i++) gamma[i] = NaN;
    return withAlphaPath(gamma);
  },
});
