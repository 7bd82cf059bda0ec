import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tailOptions,
  type Tail,
} from '@paretian/core';
import { hillAt, hillPath, overcorrected } from './hill-path.js';
import { alphaOf, normalEstimate, withAlphaPath } from './index-estimates.js';
import { heavyTailQuantities } from './quantities.js';
import { estimateBeta, estimateRho, secondOrderQuantities } from './second-order.js';

/**
 * The corrected Hill estimator of Caeiro, Gomes and Pestana: Hill's gamma times
 * 1 − beta (n/k)^rho / (1 − rho), where n counts the values beyond the center. Unless they are
 * pinned, rho and beta are those of `secondOrderParameters`. The interval is gamma (1 ∓ z/√k), as
 * the correction leaves the asymptotic variance as it was; it takes rho and beta as known.
 *
 * @example
 * correctedHill.estimate(losses, { k: 400 }).estimates; // { gamma, alpha, rho, beta }
 * correctedHill.estimate(losses, { k: 400, rho: -1 }); // beta is estimated for this rho
 */
export const correctedHill = /* @__PURE__ */ defineEstimator({
  name: 'corrected-hill',
  kind: 'tail-index',
  summary: 'Hill less its leading bias, which is estimated from nearly the whole tail.',
  source: 'Caeiro, Gomes and Pestana (2005)',
  needs: 'sample',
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
      throw overcorrected(hillGamma, gamma, 'Try a smaller k, another rho');
    }
    const estimate = normalEstimate(gamma, gamma / Math.sqrt(k), confidence, 0);
    return { estimates: { gamma: estimate, alpha: alphaOf(estimate), ...parameters } };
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
    const message = `beta = ${pinned.beta} has a meaning only for a given rho. Pin rho as well.`;
    throw new ParetianError('invalid-option', message);
  }
  const rho = pinned.rho ?? estimateRho(tail).rho;
  return { rho, beta: pinned.beta ?? estimateBeta(tail, rho) };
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
