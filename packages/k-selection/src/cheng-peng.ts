import { defineEstimator, sharedOptions } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { logMomentPaths } from '@paretian/order-stats';
import { ASSUMED_RHO, assumedRhoWarning, choiceWithin, isUsableRho } from './choice.js';
import { LEAST_COUNT, logTail, noPilot } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

const pilotFor = (n: number) => Math.floor(n / Math.sqrt(Math.log(n)));

/**
 * The rule of Cheng and Peng: the k at which a one-sided interval from Hill's estimator comes
 * closest to its stated coverage. With D = M₂ − 2M₁² of the log excesses and the pilot m = n/√ln n,
 *
 *     r = −log₂ |D(m/2) / D(m)|,    δ = (1 + r) (ln n)^(r/2) D(m) / (2r M₁(m)²),
 *     k = [(1 + 2z²) n^r / (3 |δ| c)]^(1/(1+r)),    c = 1 + 2r if δ > 0, and otherwise 1.
 *
 * Here n is the size of the sample, or the count of values beyond the center if the pilot would
 * otherwise reach it. Where r is not positive, 1 is taken, with a warning.
 * The formulas agree with an Edgeworth expansion, but were not checked against the printed paper.
 *
 * @example
 * chengPeng.estimate(losses).k;
 */
export const chengPeng = /* @__PURE__ */ defineEstimator({
  name: 'cheng-peng',
  kind: 'k-selection',
  summary: "The k at which Hill's one-sided interval covers best.",
  source: 'Cheng and Peng (2001)',
  needs: 'sample',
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
