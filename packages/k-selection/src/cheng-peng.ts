import { defineEstimator, sharedOptions } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { logMomentPaths } from '@paretian/order-stats';
import { ASSUMED_RHO, assumedRhoWarning, choiceWithin, isUsableRho } from './choice.js';
import { LEAST_COUNT, logTail, noPilot } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

const pilotFor = (n: number) => Math.floor(n / Math.sqrt(Math.log(n)));

/**
 * The rule of Cheng and Peng: the k at which a one-sided interval from Hill's estimator comes
 * closest to its stated coverage. With $D = M_2 - 2 M_1^2$ of the log excesses, the pilot
 * $m = n/\sqrt{\ln n}$ and $z$ the normal quantile of `confidence`,
 *
 * ```math
 * \begin{gathered}
 *   r = -\log_2 \left|\frac{D(m/2)}{D(m)}\right|, \qquad
 *   \delta = \frac{(1 + r) (\ln n)^{r/2} D(m)}{2 r M_1(m)^2} \\
 *   k = \left(\frac{(1 + 2z^2) \, n^r}{3 |\delta| c}\right)^{1/(1 + r)}
 * \end{gathered}
 * ```
 *
 * The result is rounded, and $c$ is $1 + 2r$ if $\delta > 0$ and otherwise 1. Here n is the size of
 * the sample, or the count of values beyond the center if the pilot would otherwise reach it. Where
 * r is not positive, 1 is taken, with a warning. The formulas agree with an Edgeworth expansion,
 * but were not checked against the printed paper.
 *
 * Source: Cheng and Peng (2001).
 *
 * @example
 * ```ts
 * import { chengPeng } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * chengPeng.estimate(claims).k; // 152
 * ```
 */
export const chengPeng = /* @__PURE__ */ defineEstimator({
  name: 'cheng-peng',
  kind: 'k-selection',
  summary: "The k at which Hill's one-sided interval covers best.",
  source: 'Cheng and Peng (2001)',
  needs: 'sample',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: { confidence: sharedOptions.confidence, ...ruleOptions },
  quantities: ruleQuantities,

  estimate({ tail }, { confidence }) {
    const usable = logTail(tail);
    const n = pilotFor(tail.n) <= usable.kMax ? tail.n : usable.count;
    const pilotK = pilotFor(n);
    const [first, second] = logMomentPaths(tail.logSpacings(pilotK), 2);
    const departure = (k: number) => second[k - 1] - 2 * first[k - 1] ** 2;
    if (first[pilotK - 1] === 0) throw noPilot(pilotK);

    const estimated = Math.log2(Math.abs(departure(pilotK >> 1) / departure(pilotK)));
    const rho = isUsableRho(estimated) ? estimated : ASSUMED_RHO;
    const r = -rho;
    const delta =
      ((1 + r) * Math.log(n) ** (r / 2) * departure(pilotK)) / (2 * r * first[pilotK - 1] ** 2);
    const z = normalQuantile(confidence);
    const balance = (1 + 2 * z * z) / (3 * Math.abs(delta) * (delta > 0 ? 1 + 2 * r : 1));
    const proposed = Math.round(balance ** (1 / (1 + r)) * n ** (r / (1 + r)));
    return {
      ...choiceWithin(tail, usable, proposed, rho === estimated ? [] : [assumedRhoWarning()]),
      details: { rho, delta, pilotK },
    };
  },
});
