import type { Estimate } from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';
import { withDebiasedInterval, type SamplingErrors } from './debiased-interval.js';
import { POWER, type Kernel } from './kernel-weights.js';

/** On a Pareto tail the scaled spacings are independent and exponential, with the mean gamma. */
export function positiveEstimate(
  gamma: number,
  k: number,
  { degree }: Kernel,
  confidence: number,
): Estimate {
  let sum = 0;
  let squares = 0;
  for (let i = 1; i <= k; i++) {
    const weight = (1 - (i / (k + 1)) ** 2) ** degree;
    sum += weight;
    squares += weight * weight;
  }
  return normalEstimate(gamma, (gamma * Math.sqrt(squares)) / sum, confidence, 0);
}

/** The general variant with its interval. */
export function generalEstimate(
  gamma: number,
  k: number,
  kernel: Kernel,
  confidence: number,
): Estimate {
  return withDebiasedInterval(gamma, (at) => generalErrors(at, k, kernel), confidence);
}

/**
 * The delta method, on spacings dᵢ ∝ Eᵢ Uᵢ^−min(gamma, 0) / i with independent exponential Eᵢ. Below
 * 0 each Eᵢ also moves the uniform order statistics U, and so all the spacings above its own. The bias
 * comes from sums that stand for integrals of u^−0.4, and from taking their ratio.
 */
function generalErrors(gamma: number, k: number, { degree, height }: Kernel): SamplingErrors {
  const [heavy, light] = [Math.max(gamma, 0), Math.min(gamma, 0)];
  const bracket = (i: number) => 1 - (i / (k + 1)) ** 2;
  const slope = (i: number) => (-2 * degree) / bracket(i);
  const masses = new Float64Array(k);
  let total = 0;
  let slopes = 0;
  for (let i = 1; i <= k; i++) {
    masses[i - 1] = (i / k) ** (POWER - 1 - light) * bracket(i) ** degree;
    total += masses[i - 1];
    slopes += masses[i - 1] * slope(i);
  }
  let above = 0;
  let variance = 0;
  let mean = POWER + 2 * degree + slopes / total;
  for (let i = 1; i <= k; i++) {
    const ofRatio = (masses[i - 1] / total) * (slope(i) - slopes / total);
    const ofPositivePart = (heavy * height * bracket(i) ** degree) / (k + 1);
    mean += ofPositivePart - (ofRatio * masses[i - 1]) / total;
    above += ofRatio;
    variance += (ofPositivePart + ofRatio + (light * above) / i) ** 2;
  }
  return { bias: mean - gamma, standardError: Math.sqrt(variance) };
}
