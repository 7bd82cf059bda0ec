import { digamma, logBeta } from '@paretian/numerics';
import type { Model } from './model.js';
import { skewOf } from './skew.js';
import type { Steps } from './steps.js';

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

/** The cost of skewed Student innovations, but for its terms in ln σ. Writes `byShock`. */
export function skewedCost(steps: Steps, { degreesOfFreedom: nu, xi }: Model) {
  const { shocks, variances, byShock } = steps;
  const n = shocks.length;
  const skew = skewOf(nu, xi);
  const { mean, deviation } = skew;
  const inverseScale = 1 / (nu - 2);
  // A table, since a branch on the side of the mode would be mispredicted half the time.
  const stretches = Float64Array.of(1 / xi, xi);
  let pulls = 0;
  let byMean = 0;
  let byDeviation = 0;
  let byStretch = 0;
  let kernelProduct = 1;
  let kernelRescalings = 0;
  for (let t = 0; t < n; t++) {
    const inverseVolatility = 1 / Math.sqrt(variances[t]);
    const z = shocks[t] * inverseVolatility;
    const fromMode = mean + deviation * z;
    const stretch = stretches[Number(fromMode < 0)];
    const w = fromMode * stretch;
    const kernel = 1 + w * w * inverseScale;
    const slope = ((nu + 1) * inverseScale * w * stretch) / kernel;
    kernelProduct *= kernel;
    if (kernelProduct > MOST_PRODUCT) {
      kernelProduct *= SHRINK;
      kernelRescalings++;
    }
    pulls += slope * fromMode;
    byMean += slope;
    byDeviation += slope * z;
    byStretch -= slope * Math.abs(fromMode);
    byShock[t] = slope * deviation * inverseVolatility;
  }
  const kernelLogs = logOfProduct(kernelProduct, kernelRescalings);
  const student = studentTotal(n, nu, 0, kernelLogs, pulls);
  const through = (change: typeof skew.byLogXi) =>
    byMean * change.mean + byDeviation * change.deviation - n * change.logHeight;
  return {
    total: student.total - n * skew.logHeight,
    byInverseDegrees: student.byInverseDegrees + through(skew.byInverseDegrees),
    byLogXi: byStretch + through(skew.byLogXi),
  };
}

/** Writes the derivative of each step's cost in 1/degreesOfFreedom and, if asked, in ln xi. */
export function scoreInnovations(
  { shocks, variances }: Steps,
  { degreesOfFreedom: nu, xi }: Model,
  ofInverseDegrees: Float64Array,
  ofLogXi: Float64Array | undefined,
): void {
  const { mean, deviation, byInverseDegrees, byLogXi } = skewOf(nu, xi);
  const constant = studentTotal(1, nu, 0, 0, 0).byInverseDegrees - byInverseDegrees.logHeight;
  for (let t = 0; t < shocks.length; t++) {
    const z = shocks[t] / Math.sqrt(variances[t]);
    const fromMode = mean + deviation * z;
    const stretch = fromMode < 0 ? xi : 1 / xi;
    const w = fromMode * stretch;
    const slope = ((nu + 1) * w * stretch) / (nu - 2 + w * w);
    ofInverseDegrees[t] =
      constant -
      0.5 * nu * nu * (Math.log(1 + (w * w) / (nu - 2)) - (slope * fromMode) / (nu - 2)) +
      slope * (byInverseDegrees.mean + z * byInverseDegrees.deviation);
    if (!ofLogXi) continue;
    ofLogXi[t] =
      slope * (byLogXi.mean + z * byLogXi.deviation - Math.abs(fromMode)) - byLogXi.logHeight;
  }
}

/** Gives the derivatives of a normal cost their root mean squares, with signs that keep them apart. */
export function useExpectedSlopes(
  { variances, powers, byShock, byPower }: Steps,
  delta: number,
): void {
  for (let t = 0; t < variances.length; t++) {
    byShock[t] = (t % 2 === 0 ? 1 : -1) / Math.sqrt(variances[t]);
    byPower[t] = Math.SQRT2 / (delta * powers[t]);
  }
}
