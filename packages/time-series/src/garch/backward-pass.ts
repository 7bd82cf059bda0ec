import {
  GROW,
  LEAST_PRODUCT,
  logOfProduct,
  MOST_PRODUCT,
  normalTotal,
  SHRINK,
  skewedCost,
  studentTotal,
} from './innovations.js';
import type { Model } from './model.js';
import type { Steps } from './steps.js';

/**
 * The negative log-likelihood of the steps and, with the first σ^δ held, its derivatives. Writes
 * those of each step. The symmetric densities are in this loop, which is most of a fit's time.
 */
export function sweepBack(steps: Steps, model: Model, isSkewed: boolean) {
  const { shocks, impacts, powers, variances, logSizes, logPowers, fitsPower } = steps;
  const { byShock, byPower, shockEffect } = steps;
  const { alpha, beta, delta, degreesOfFreedom: nu } = model;
  const skewed = isSkewed ? skewedCost(steps, model) : undefined;
  const isStudent = nu < Infinity && !isSkewed;
  const inverseScale = 1 / (nu - 2);
  const inverseDelta = 1 / delta;
  const alphaDelta = alpha * delta;
  let pulls = 0;
  let varianceProduct = 1;
  let varianceRescalings = 0;
  let kernelProduct = 1;
  let kernelRescalings = 0;
  // The whole effect of the next σ^δ on the cost, through all the later ones.
  let effect = 0;
  let byOmega = 0;
  let byAlpha = 0;
  let bySignedAlpha = 0;
  let byBeta = 0;
  let byDelta = 0;
  let byShocks = 0;
  for (let t = shocks.length - 1; t >= 0; t--) {
    const shock = shocks[t];
    const variance = variances[t];
    let slope = isSkewed ? byShock[t] : shock / variance;
    if (isStudent) {
      const kernel = 1 + shock * slope * inverseScale;
      slope *= ((nu + 1) * inverseScale) / kernel;
      kernelProduct *= kernel;
      if (kernelProduct > MOST_PRODUCT) {
        kernelProduct *= SHRINK;
        kernelRescalings++;
      }
    }
    varianceProduct *= variance;
    if (varianceProduct > MOST_PRODUCT || varianceProduct < LEAST_PRODUCT) {
      varianceRescalings += varianceProduct > 1 ? 1 : -1;
      varianceProduct *= varianceProduct > 1 ? SHRINK : GROW;
    }
    pulls += slope * shock;

    const power = powers[t];
    const byLogPower = (1 - slope * shock) * inverseDelta;
    const weighted = effect * impacts[t];
    const perShock = shock === 0 ? 0 : weighted / shock;
    const whole = slope + alphaDelta * perShock;
    byOmega += effect;
    byAlpha += weighted;
    bySignedAlpha += perShock * Math.abs(shock);
    byBeta += effect * power;
    byShocks += whole;
    if (fitsPower)
      byDelta += alpha * weighted * logSizes[t] - byLogPower * logPowers[t] * inverseDelta;
    byShock[t] = slope;
    shockEffect[t] = whole;
    effect = (byPower[t] = byLogPower / power) + beta * effect;
  }
  const n = shocks.length;
  const varianceLogs = logOfProduct(varianceProduct, varianceRescalings);
  const symmetric = isStudent
    ? studentTotal(n, nu, varianceLogs, logOfProduct(kernelProduct, kernelRescalings), pulls)
    : normalTotal(n, varianceLogs, pulls);
  return {
    cost: skewed
      ? { ...skewed, total: skewed.total + varianceLogs / 2 }
      : { ...symmetric, byLogXi: 0 },
    byFirst: effect,
    omega: byOmega,
    alpha: byAlpha,
    /** As `alpha`, with each term given the sign of its shock. */
    signedAlpha: bySignedAlpha,
    beta: byBeta,
    delta: byDelta,
    shocks: byShocks,
  };
}
