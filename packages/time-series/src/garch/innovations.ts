import { digamma, logBeta } from '@paretian/numerics';

/** For each step, the derivatives of its negative log-likelihood. */
export interface Slopes {
  readonly byShock: Float64Array;
  readonly byVariance: Float64Array;
  readonly byInverseDegrees: Float64Array;
}

/** Σ ln vₜ, with one logarithm for each long run of products. */
function sumOfLogs(values: Float64Array): number {
  let sum = 0;
  let product = 1;
  for (let t = 0; t < values.length; t++) {
    const next = product * values[t];
    if (next > 1e-100 && next < 1e100) {
      product = next;
    } else {
      sum += Math.log(product) + Math.log(values[t]);
      product = 1;
    }
  }
  return sum + Math.log(product);
}

/** The negative log-likelihood of normal shocks. Writes its slopes. */
export function normalCost(shocks: Float64Array, variances: Float64Array, slopes: Slopes): number {
  const { byShock, byVariance } = slopes;
  let squares = 0;
  for (let t = 0; t < shocks.length; t++) {
    const precision = 1 / variances[t];
    const square = shocks[t] * shocks[t] * precision;
    squares += square;
    byShock[t] = shocks[t] * precision;
    byVariance[t] = 0.5 * (1 - square) * precision;
  }
  return 0.5 * (shocks.length * Math.log(2 * Math.PI) + sumOfLogs(variances) + squares);
}

/** The same for Student shocks that are scaled to the given variances. */
export function studentCost(
  shocks: Float64Array,
  variances: Float64Array,
  slopes: Slopes,
  degreesOfFreedom: number,
): number {
  const { byShock, byVariance, byInverseDegrees } = slopes;
  const constant = logBeta(degreesOfFreedom / 2, 0.5) + 0.5 * Math.log(degreesOfFreedom - 2);
  const twiceConstantSlope =
    digamma(degreesOfFreedom / 2) -
    digamma((degreesOfFreedom + 1) / 2) +
    1 / (degreesOfFreedom - 2);
  let logs = 0;
  for (let t = 0; t < shocks.length; t++) {
    const precision = 1 / variances[t];
    const ratio = (shocks[t] * shocks[t] * precision) / (degreesOfFreedom - 2);
    const weight = (degreesOfFreedom + 1) / (1 + ratio);
    const log = Math.log1p(ratio);
    logs += log;
    byShock[t] = (weight * shocks[t] * precision) / (degreesOfFreedom - 2);
    byVariance[t] = 0.5 * (1 - weight * ratio) * precision;
    byInverseDegrees[t] =
      -0.5 *
      degreesOfFreedom *
      degreesOfFreedom *
      (twiceConstantSlope + log - (weight * ratio) / (degreesOfFreedom - 2));
  }
  return shocks.length * constant + 0.5 * (sumOfLogs(variances) + (degreesOfFreedom + 1) * logs);
}
