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
 * those of each step.
 */
export function sweepBack(steps: Steps, model: Model, isSkewed: boolean) {
  const { alpha, beta, delta, degreesOfFreedom: nu } = model;
  const skewed = isSkewed ? skewedCost(steps, model) : undefined;
  const isStudent = nu < Infinity && !isSkewed;
  POINT.set([alpha, beta, delta, nu]);
  sumBack(steps, isSkewed, isStudent);
  const n = steps.shocks.length;
  const [pulls, varianceLogs, kernelLogs] = [SUMS[0], SUMS[1], SUMS[2]];
  const { total, byInverseDegrees } =
    skewed ??
    (isStudent
      ? studentTotal(n, nu, varianceLogs, kernelLogs, pulls)
      : normalTotal(n, varianceLogs, pulls));
  return {
    total: skewed ? total + varianceLogs / 2 : total,
    byInverseDegrees,
    byLogXi: skewed?.byLogXi ?? 0,
    byFirst: SUMS[3],
    omega: SUMS[4],
    alpha: SUMS[5],
    /** As `alpha`, with each term given the sign of its shock. */
    signedAlpha: SUMS[6],
    beta: SUMS[7],
    delta: SUMS[8],
    shocks: SUMS[9],
  };
}

// The loop's numbers come and go in typed arrays, for the reason given in forward-passes.ts.
const POINT = /* @__PURE__ */ new Float64Array(4);
const SUMS = /* @__PURE__ */ new Float64Array(10);

/** The symmetric densities are in this loop, which is most of a fit's time. */
function sumBack(steps: Steps, isSkewed: boolean, isStudent: boolean): void {
  const { shocks, impacts, powers, variances, logSizes, logPowers, fitsPower } = steps;
  const { byShock, byPower, shockEffect } = steps;
  const alpha = POINT[0];
  const beta = POINT[1];
  const delta = POINT[2];
  const nu = POINT[3];
  const inverseScale = 1 / (nu - 2);
  const inverseDelta = 1 / delta;
  const alphaDelta = alpha * delta;
  // An imported name would be looked up at every step.
  const least = LEAST_PRODUCT;
  const most = MOST_PRODUCT;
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
      if (kernelProduct > most) {
        kernelProduct *= SHRINK;
        kernelRescalings++;
      }
    }
    varianceProduct *= variance;
    if (varianceProduct > most || varianceProduct < least) {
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
  SUMS[0] = pulls;
  SUMS[1] = logOfProduct(varianceProduct, varianceRescalings);
  SUMS[2] = logOfProduct(kernelProduct, kernelRescalings);
  SUMS[3] = effect;
  SUMS[4] = byOmega;
  SUMS[5] = byAlpha;
  SUMS[6] = bySignedAlpha;
  SUMS[7] = byBeta;
  SUMS[8] = byDelta;
  SUMS[9] = byShocks;
}
