import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tailOptions,
  type Tail,
} from '@paretian/core';
import { logNormalEstimate } from '@paretian/order-stats';
import { hillAt, hillPath, overcorrected } from './hill-path.js';
import { alphaFromGamma, withAlphaPath } from './index-estimates.js';
import { heavyTailQuantities } from './quantities.js';
import {
  depthOf,
  estimateBeta,
  estimateSecondOrder,
  secondOrderQuantities,
} from './second-order.js';

/**
 * The corrected Hill estimator: Hill's gamma $H$ less its leading bias.
 *
 * ```math
 * \hat\gamma = H \left(1 - \frac{\beta}{1 - \rho} \left(\frac{n}{k}\right)^\rho\right)
 * ```
 *
 * Here n counts the values beyond the center. Unless they are pinned, rho and beta are those of
 * {@link secondOrderParameters}. The interval is normal in ln gamma. The standard error is the
 * published gamma/√k where beta is pinned; otherwise it adds the error of beta, which vanishes in
 * the limit but not at the k in use. Rho is taken as known. Where the tail cannot be told from an
 * exact power law, beta is 0 and gamma is Hill's.
 *
 * Source: Caeiro, Gomes and Pestana (2005).
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 * import { correctedHill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * correctedHill.estimate(claims, { k: 400 }).estimates.alpha.value; // 2.1434…
 * correctedHill.estimate(claims, { k: 400, rho: -1 }); // beta is estimated for this rho
 * ```
 */
export const correctedHill = /* @__PURE__ */ defineEstimator({
  name: 'corrected-hill',
  kind: 'tail-index',
  summary: 'Hill less its leading bias, which is estimated from nearly the whole tail.',
  source: 'Caeiro, Gomes and Pestana (2005)',
  needs: 'sample',
  readsOnly: true,
  options: {
    ...tailOptions,
    rho: { type: 'number', help: 'Pins the second-order rate; by default estimated.', below: 0 },
    beta: { type: 'number', help: 'Pins the second-order size; by default estimated. Needs rho.' },
    confidence: sharedOptions.confidence,
  },
  quantities: { ...heavyTailQuantities, ...secondOrderQuantities },

  estimate({ tail }, options) {
    const { k, confidence } = options;
    const parameters = parametersOf(tail, options);
    const hillGamma = hillAt(tail, k);
    const gamma = hillGamma * correction(tail, k, parameters);
    if (!(gamma > 0 && gamma < Infinity)) {
      throw overcorrected(hillGamma, gamma, [
        { option: 'k', text: 'Try a smaller k.' },
        { option: 'rho', text: 'Try another rho.' },
      ]);
    }
    const ofBeta = options.beta === undefined ? varianceFromBeta(tail, k, parameters) : 0;
    const estimate = logNormalEstimate(gamma, Math.sqrt(1 / k + ofBeta), confidence);
    return { estimates: { gamma: estimate, alpha: alphaFromGamma(estimate), ...parameters } };
  },

  path({ tail }, options) {
    const gamma = hillPath(tail, options.k);
    const parameters = parametersOrGap(tail, options);
    const rho = new Float64Array(gamma.length).fill(parameters.rho);
    const beta = new Float64Array(gamma.length).fill(parameters.beta);
    for (let i = 0; i < gamma.length; i++) {
      gamma[i] *= correction(tail, i + 1, parameters);
      if (!(gamma[i] > 0 && gamma[i] < Infinity)) gamma[i] = rho[i] = beta[i] = NaN;
    }
    return { ...withAlphaPath(gamma), rho, beta };
  },
});

interface RhoAndBeta {
  rho: number;
  beta: number;
}

function parametersOf(tail: Tail, pinned: Partial<RhoAndBeta>): RhoAndBeta {
  if (pinned.beta !== undefined && pinned.rho === undefined) {
    const message = `beta = ${pinned.beta} has a meaning only for a given rho.`;
    throw new ParetianError('invalid-option', message, {
      advice: [{ option: 'rho', text: 'Pin rho as well.' }],
    });
  }
  if (pinned.rho !== undefined)
    return { rho: pinned.rho, beta: pinned.beta ?? estimateBeta(tail, pinned.rho) };
  const { rho, beta } = estimateSecondOrder(tail);
  return { rho, beta };
}

function parametersOrGap(tail: Tail, pinned: Partial<RhoAndBeta>): RhoAndBeta {
  try {
    return parametersOf(tail, pinned);
  } catch (error) {
    if (!(error instanceof ParetianError && error.code === 'undefined-estimate')) throw error;
    return { rho: NaN, beta: NaN };
  }
}

function correction({ positiveCount }: Tail, k: number, { rho, beta }: RhoAndBeta): number {
  return 1 - (beta * (positiveCount / k) ** rho) / (1 - rho);
}

/**
 * What estimating beta adds to the variance of ln gamma, by the delta method. Near a Pareto tail,
 * beta is the slope of independent exponential spacings on the weights (i/depth)^−rho, and the first
 * k of those spacings also make Hill's gamma.
 */
function varianceFromBeta(tail: Tail, k: number, parameters: RhoAndBeta): number {
  const { rho } = parameters;
  const depth = depthOf(tail).k;
  const shared = Math.min(k, depth);
  let sum = 0;
  let sharedSum = 0;
  let squares = 0;
  for (let i = 1; i <= depth; i++) {
    // Less 1, as the weights near 1 with a small rho.
    const weight = Math.expm1(-rho * Math.log(i / depth));
    sum += weight;
    squares += weight * weight;
    if (i === shared) sharedSum = sum;
  }
  const mean = sum / depth;
  const leverage = (depth / k) ** rho / (1 - rho) / correction(tail, k, parameters);
  return (leverage * (leverage + (2 * (shared * mean - sharedSum)) / k)) / (squares - sum * mean);
}
