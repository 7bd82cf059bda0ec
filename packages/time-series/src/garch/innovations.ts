import { digamma, logBeta } from '@paretian/numerics';
import type { Model } from './model.js';

/** The shocks, and what a cost writes: each step's variance and the derivatives of its cost. */
export interface Steps {
  readonly shocks: Float64Array;
  readonly variances: Float64Array;
  readonly byShock: Float64Array;
  readonly byVariance: Float64Array;
}

// Logarithms would be most of the work, so their arguments are multiplied, and a product that leaves
// this range is rescaled by a power of 2. Only a factor over 1e154 can overflow it.
export const LEAST_PRODUCT = 2 ** -256;
export const MOST_PRODUCT = 2 ** 256;
export const SHRINK = 2 ** -512;
export const GROW = 2 ** 512;

/** The logarithm of a product that was shrunk `rescalings` more times than it was grown. */
export function logOfProduct(product: number, rescalings: number): number {
  return Math.log(product) + rescalings * Math.log(GROW);
}

/** A negative log-likelihood, and its derivative in 1/degreesOfFreedom. */
export interface Cost {
  readonly total: number;
  readonly byInverseDegrees: number;
}

/** From the sums over n steps of ln σ² and of z². */
export function normalTotal(n: number, varianceLogs: number, squares: number): Cost {
  return { total: 0.5 * (n * Math.log(2 * Math.PI) + varianceLogs + squares), byInverseDegrees: 0 };
}

/** From the sums of ln σ², of ln(1 + z²/(ν − 2)), and of each shock times the slope in it. */
export function studentTotal(
  n: number,
  nu: number,
  varianceLogs: number,
  kernelLogs: number,
  pulls: number,
): Cost {
  const constant = logBeta(nu / 2, 0.5) + 0.5 * Math.log(nu - 2);
  const twiceConstantSlope = digamma(nu / 2) - digamma((nu + 1) / 2) + 1 / (nu - 2);
  return {
    total: n * constant + 0.5 * (varianceLogs + (nu + 1) * kernelLogs),
    byInverseDegrees: -0.5 * nu * nu * (n * twiceConstantSlope + kernelLogs - pulls / (nu - 2)),
  };
}

/** The negative log-likelihood of the shocks. Writes the rest of `steps`. */
export function costOfSteps(steps: Steps, model: Model, openingSquare: number): Cost {
  const { shocks, variances, byShock, byVariance } = steps;
  const { omega, alpha, beta, degreesOfFreedom: nu } = model;
  const n = shocks.length;
  const isStudent = nu < Infinity;
  const inverseScale = 1 / (nu - 2);
  let variance = omega + (alpha + beta) * openingSquare;
  let pulls = 0;
  let varianceProduct = 1;
  let varianceRescalings = 0;
  let kernelProduct = 1;
  let kernelRescalings = 0;
  for (let t = 0; t < n; t++) {
    const shock = shocks[t];
    const precision = 1 / variance;
    let slope = shock * precision;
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
    byShock[t] = slope;
    byVariance[t] = 0.5 * (1 - slope * shock) * precision;
    variances[t] = variance;
    variance = omega + alpha * shock * shock + beta * variance;
  }
  const varianceLogs = logOfProduct(varianceProduct, varianceRescalings);
  return isStudent
    ? studentTotal(n, nu, varianceLogs, logOfProduct(kernelProduct, kernelRescalings), pulls)
    : normalTotal(n, varianceLogs, pulls);
}

/**
 * The derivatives of the cost in omega, alpha, beta and the first variance, by one backward pass.
 * Writes its derivative in each shock, with the first variance held.
 */
export function varianceGradient(steps: Steps, { alpha, beta }: Model, shockEffect: Float64Array) {
  const { shocks, variances, byShock, byVariance } = steps;
  // The whole effect of the next variance on the cost, through all the later ones.
  let effect = 0;
  let byOmega = 0;
  let byAlpha = 0;
  let byBeta = 0;
  for (let t = shocks.length - 1; t >= 0; t--) {
    const weighted = effect * shocks[t];
    byOmega += effect;
    byAlpha += weighted * shocks[t];
    byBeta += effect * variances[t];
    shockEffect[t] = byShock[t] + 2 * alpha * weighted;
    effect = byVariance[t] + beta * effect;
  }
  return { byOmega, byAlpha, byBeta, byFirst: effect };
}
