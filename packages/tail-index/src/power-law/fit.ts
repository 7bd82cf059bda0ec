import { logRatio, ParetianError } from '@paretian/core';
import { logScaledHurwitzZeta } from '@paretian/numerics';
import type { Frequencies } from './frequencies.js';

/** A power law on the whole numbers, or on all numbers, from xMin. */
export interface PowerLaw {
  readonly isDiscrete: boolean;
  readonly xMin: number;
  /** The index of the tail: the exponent less 1. */
  readonly alpha: number;
}

export interface PowerLawFit extends PowerLaw {
  /** The row of the first value in the tail. */
  readonly first: number;
  readonly tailCount: number;
  /** The mean of ln(x/xMin) in the tail. */
  readonly meanLog: number;
}

/** In ln alpha. Central differences then give the maximum to about nine digits. */
const STEP = 5e-5;

/** The log of the sum, or the integral, of (x/xMin)^-exponent over the law's support. */
export function logNormalizer({ isDiscrete, xMin, alpha }: PowerLaw): number {
  return isDiscrete ? logScaledHurwitzZeta(1 + alpha, xMin) : Math.log(xMin) - Math.log(alpha);
}

export function logLikelihoodOf(fit: PowerLawFit, alpha = fit.alpha): number {
  return -fit.tailCount * ((1 + alpha) * fit.meanLog + logNormalizer({ ...fit, alpha }));
}

/** The mean and the variance of ln(x/xMin) under the discrete law. */
export function logMoments(alpha: number, xMin: number) {
  const below = logScaledHurwitzZeta(1 + alpha * Math.exp(-STEP), xMin);
  const at = logScaledHurwitzZeta(1 + alpha, xMin);
  const above = logScaledHurwitzZeta(1 + alpha * Math.exp(STEP), xMin);
  const slope = (above - below) / (2 * STEP);
  const curvature = (above - 2 * at + below) / (STEP * STEP);
  return { mean: -slope / alpha, variance: (curvature - slope) / (alpha * alpha) };
}

/** Newton's method on the log of the mean against ln alpha, which is nearly a straight line. */
function discreteAlpha(meanLog: number, xMin: number): number {
  let alpha = 1 / (meanLog - Math.log1p(-0.5 / xMin));
  for (let iteration = 0; iteration < 100; iteration++) {
    const { mean, variance } = logMoments(alpha, xMin);
    const step = (Math.log(mean / meanLog) * mean) / (alpha * variance);
    alpha *= Math.exp(Math.max(-1, Math.min(1, step)));
    if (Math.abs(step) < 1e-6) return alpha;
  }
  throw new ParetianError('no-convergence', `The power law from ${xMin} could not be fitted.`);
}

/** Maximum likelihood on the rows from `first`, of which one must lie beyond xMin. */
export function fitFrom(
  { values, atLeast, logExcess }: Frequencies,
  isDiscrete: boolean,
  first: number,
  xMin = values[first],
): PowerLawFit {
  const tailCount = atLeast[first];
  const meanLog = logExcess[first] / tailCount + logRatio(values[first], xMin);
  const alpha = isDiscrete ? discreteAlpha(meanLog, xMin) : 1 / meanLog;
  return { isDiscrete, xMin, alpha, first, tailCount, meanLog };
}
