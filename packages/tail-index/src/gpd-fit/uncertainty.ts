import type { Estimate, Warning } from '@paretian/core';
import { normalQuantile } from '@paretian/numerics';
import { normalEstimate } from '@paretian/order-stats';
import type { GpdFit } from './fit.js';
import { profileLimits } from './limits.js';

/** The estimates with their intervals, and the one-sided bound. It needs gamma > -1/2. */
export function uncertaintyOf(fit: GpdFit, method: 'profile' | 'normal', confidence: number) {
  const gammaError = (1 + fit.gamma) / Math.sqrt(fit.count);
  const scaleError = fit.scale * Math.sqrt((2 * (1 + fit.gamma)) / fit.count);
  const cross = (-fit.scale * (1 + fit.gamma)) / fit.count;
  const covariance = [
    [gammaError ** 2, cross],
    [cross, scaleError ** 2],
  ];
  const oneSided = normalQuantile(confidence);
  const alphaAbove = (gammaBound: number) => (gammaBound > 0 ? 1 / gammaBound : Infinity);

  if (method === 'normal') {
    return {
      gamma: normalEstimate(fit.gamma, gammaError, confidence, -1),
      scale: normalEstimate(fit.scale, scaleError, confidence, 0),
      alphaLowerBound: alphaAbove(fit.gamma + oneSided * gammaError),
      covariance,
    };
  }
  const limit = profileLimits(fit, normalQuantile((1 - confidence) / 2));
  const profiled = (name: 'gamma' | 'scale', standardError: number): Estimate => ({
    value: fit[name],
    standardError,
    interval: { lower: limit(name, -1), upper: limit(name, 1), confidence, method },
  });
  return {
    gamma: profiled('gamma', gammaError),
    scale: profiled('scale', scaleError),
    alphaLowerBound: alphaAbove(profileLimits(fit, oneSided)('gamma', oneSided < 0 ? -1 : 1)),
    covariance,
  };
}

export function irregularFit(fit: Pick<GpdFit, 'gamma'>): Warning {
  const finding =
    fit.gamma === -1
      ? 'Gamma is at its limit of -1, a uniform tail that ends at the most extreme value.'
      : 'Gamma is -1/2 or less.';
  const message =
    `${finding} The usual theory of maximum likelihood fails there, so standard errors and ` +
    `intervals are left out.`;
  return { code: 'irregular-fit', message };
}
