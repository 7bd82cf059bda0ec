import { defineEstimator, ParetianError, sharedOptions, tailOptions } from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';
import { hillAt, hillPath, overcorrected } from './hill-path.js';
import { alphaFromGamma, withAlphaPath } from './index-estimates.js';
import { PowerSums } from './power-sums.js';
import { heavyTailQuantities, reflection } from './quantities.js';

/**
 * The extended Pareto estimator. It fits the survival function
 * $(y (1 + \delta - \delta y^\tau))^{-1/\gamma}$ to the ratios $y = X_i/X_{k+1}$, by a closed-form
 * solution of the linearised likelihood equations. With Hill's gamma $H$, $\tau = \rho/H$ and $E$
 * the mean of $y^\tau$,
 *
 * ```math
 * \hat\delta = H \frac{(1 - 2\rho)(1 - \rho)^3}{\rho^4} \left(E - \frac{1}{1 - \rho}\right), \qquad
 * \hat\gamma = H - \hat\delta \frac{\rho}{1 - \rho}
 * ```
 *
 * The interval is normal, with the standard error $H (1 - \rho) / (\lvert\rho\rvert \sqrt{k})$.
 *
 * Source: Beirlant, Joossens and Segers (2009).
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 * import { extendedPareto } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * extendedPareto.estimate(claims, { k: 500, rho: -1 }).estimates.alpha.value; // 2.0583…
 * ```
 */
export const extendedPareto = /* @__PURE__ */ defineEstimator({
  name: 'extended-pareto',
  kind: 'tail-index',
  summary: 'A Pareto tail with a second term: less bias than Hill, and a wider interval.',
  source: 'Beirlant, Joossens and Segers (2009)',
  needs: 'tail',
  readsOnly: true,
  minSize: 3,
  options: {
    ...tailOptions,
    k: {
      ...sharedOptions.k,
      help: 'How many extremes to use: a count or a rule. The default is 2√n.',
      default: (n: number) => 2 * Math.sqrt(n),
      min: 2,
    },
    rho: {
      type: 'number',
      help: 'The rate at which the second term fades. The nearer to 0, the wider the interval.',
      default: -1,
      below: 0,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    ...heavyTailQuantities,
    delta: { help: 'The weight of the second term; 0 for a Pareto tail.', unit: 0, reflection },
  },

  estimate({ tail }, { k, rho, confidence }) {
    const hillGamma = hillAt(tail, k);
    const tau = rho / hillGamma;
    let sum = 0;
    for (const excess of tail.logExcesses(k)) sum += Math.expm1(tau * excess);
    const { gamma, delta } = corrected(hillGamma, sum / k, rho);
    const inflation = 1 - 1 / rho;
    if (Number.isNaN(gamma)) throw rhoOutOfReach(rho);
    if (!(gamma > 0 && gamma < Infinity))
      throw overcorrected(hillGamma, gamma, [
        { option: 'k', text: 'Try another k.' },
        { option: 'rho', text: 'Try another rho.' },
      ]);
    const estimate = normalEstimate(gamma, (hillGamma * inflation) / Math.sqrt(k), confidence, 0);
    return { estimates: { gamma: estimate, alpha: alphaFromGamma(estimate), delta } };
  },

  path({ tail }, { k, rho }) {
    const gamma = hillPath(tail, k);
    const delta = new Float64Array(k);
    const sums = new PowerSums(tail.logSpacings(k));
    for (let i = 0; i < k; i++) {
      const fit = corrected(gamma[i], sums.next(rho / gamma[i]) / (i + 1), rho);
      const isDefined = i > 0 && fit.gamma > 0 && fit.gamma < Infinity;
      gamma[i] = isDefined ? fit.gamma : NaN;
      delta[i] = isDefined ? fit.delta : NaN;
    }
    return { ...withAlphaPath(gamma), delta };
  },
});

function rhoOutOfReach(rho: number): ParetianError {
  const message = `At rho = ${rho} the correction for bias overflows.`;
  return new ParetianError('undefined-estimate', message, {
    advice: [{ option: 'rho', text: 'Try rho nearer to -1.' }],
  });
}

/** Both terms of E − 1/(1 − rho) are taken less 1, as they near 1 with a small rho. */
function corrected(hillGamma: number, meanPowerLessOne: number, rho: number) {
  const departure = meanPowerLessOne - rho / (1 - rho);
  const inflation = 1 - 1 / rho;
  const delta = hillGamma * (2 - 1 / rho) * inflation ** 3 * departure;
  return { gamma: hillGamma + delta / inflation, delta };
}
