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
 * With `slowestRho` it is the wider interval of the fit at that rho, which allows for a second term
 * that fades more slowly, stretched where needed to one standard error either side of gamma.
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
    slowestRho: {
      type: 'number',
      help: 'Takes the interval from the fit at this rho, to allow for a bias that fades more slowly.',
      below: 0,
    },
    trim: {
      type: 'integer',
      help: 'How many of the largest values to distrust. They count as equal to the next one.',
      min: 0,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    ...heavyTailQuantities,
    delta: { help: 'The weight of the second term; 0 for a Pareto tail.', unit: 0, reflection },
  },

  estimate({ tail }, { k, rho, slowestRho, trim = 0, confidence }) {
    const excesses = tail.logExcesses(k);
    const hillGamma = trim > 0 ? winsorize(excesses, trim) : hillAt(tail, k);
    const fitAt = (rate: number) => {
      const tau = rate / hillGamma;
      let sum = 0;
      for (const excess of excesses) sum += Math.expm1(tau * excess);
      const standardError = (hillGamma * (1 - 1 / rate)) / Math.sqrt(k);
      return { ...corrected(hillGamma, sum / k, rate), standardError };
    };
    const { gamma, delta, standardError } = fitAt(rho);
    if (Number.isNaN(gamma)) throw rhoOutOfReach(rho);
    if (!(gamma > 0 && gamma < Infinity))
      throw overcorrected(hillGamma, gamma, [
        { option: 'k', text: 'Try another k.' },
        { option: 'rho', text: 'Try another rho.' },
      ]);
    const estimate = normalEstimate(gamma, standardError, confidence, 0);
    if (slowestRho !== undefined) {
      const slow = fitAt(slowestRho);
      if (!Number.isFinite(slow.gamma)) throw rhoOutOfReach(slowestRho);
      const { lower, upper } = normalEstimate(slow.gamma, slow.standardError, confidence).interval;
      const margin = Math.min(standardError, estimate.interval.upper - gamma);
      estimate.interval.lower = Math.max(0, Math.min(gamma - margin, lower));
      estimate.interval.upper = Math.max(gamma + margin, upper);
    }
    return { estimates: { gamma: estimate, alpha: alphaFromGamma(estimate), delta } };
  },

  path({ tail }, { k, rho, trim = 0 }) {
    const spacings = trim > 0 ? tail.logSpacings(k).slice().fill(0, 0, trim) : tail.logSpacings(k);
    const gamma = trim > 0 ? hillPathOf(spacings) : hillPath(tail, k);
    const delta = new Float64Array(k);
    const sums = new PowerSums(spacings);
    for (let i = 0; i < k; i++) {
      const fit = corrected(gamma[i], sums.next(rho / gamma[i]) / (i + 1), rho);
      const isDefined = i > 0 && fit.gamma > 0 && fit.gamma < Infinity;
      gamma[i] = isDefined ? fit.gamma : NaN;
      delta[i] = isDefined ? fit.delta : NaN;
    }
    return { ...withAlphaPath(gamma), delta };
  },
});

/** Lowers the first `trim` log excesses to the next one, and returns the mean of them all. */
function winsorize(excesses: Float64Array, trim: number): number {
  if (!(excesses[trim] > 0)) {
    const message = `After trimming ${trim} of k = ${excesses.length} values, none exceeds the threshold.`;
    throw new ParetianError('undefined-estimate', message, {
      advice: [{ option: 'k', text: 'Try a larger k.' }],
    });
  }
  excesses.fill(excesses[trim], 0, trim);
  return excesses.reduce((sum, excess) => sum + excess) / excesses.length;
}

function hillPathOf(spacings: Readonly<Float64Array>): Float64Array {
  let sum = 0;
  return spacings.map((spacing, i) => (sum += (i + 1) * spacing) / (i + 1));
}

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
