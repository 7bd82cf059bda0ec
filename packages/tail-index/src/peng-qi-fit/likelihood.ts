/**
 * The density w a e^(−az) + (1 − w) b e^(−bz), with a < b, of log excesses z that are scaled to have
 * mean 1. Hill's fit is then a = w = 1, and its mean log-likelihood is −1.
 */
export interface Mixture {
  readonly a: number;
  readonly b: number;
  readonly w: number;
}

export const HILL_LOG_LIKELIHOOD = -1;

/** The mean log-likelihood, or −∞ where the density is not positive at every value. */
export function meanLogLikelihood(z: Float64Array, { a, b, w }: Mixture): number {
  let sum = 0;
  for (let i = 0; i < z.length; i++) {
    // With e^(−az) taken out, an outlier cannot underflow.
    const density = w * a + (1 - w) * b * Math.exp((a - b) * z[i]);
    if (!(density > 0)) return -Infinity;
    sum += Math.log(density);
  }
  return sum / z.length - a;
}

/** The gradient of the mean log-likelihood in (ln a, ln b, w), and its negated Hessian. */
export function derivatives(z: Float64Array, { a, b, w }: Mixture) {
  let [ga, gb, gw, aa, ab, aw, bb, bw, ww] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < z.length; i++) {
    const decay = b * Math.exp((a - b) * z[i]);
    const density = w * a + (1 - w) * decay;
    const first = a / density;
    const second = decay / density;
    const slopeA = 1 - a * z[i];
    const slopeB = 1 - b * z[i];
    const scoreA = w * first * slopeA;
    const scoreB = (1 - w) * second * slopeB;
    const scoreW = first - second;
    ga += scoreA;
    gb += scoreB;
    gw += scoreW;
    aa += scoreA * scoreA - w * first * (slopeA * slopeA - a * z[i]);
    ab += scoreA * scoreB;
    aw += scoreA * scoreW - first * slopeA;
    bb += scoreB * scoreB - (1 - w) * second * (slopeB * slopeB - b * z[i]);
    bw += scoreB * scoreW + second * slopeB;
    ww += scoreW * scoreW;
  }
  const means = (...sums: number[]) => sums.map((sum) => sum / z.length);
  return {
    gradient: means(ga, gb, gw),
    information: [means(aa, ab, aw), means(ab, bb, bw), means(aw, bw, ww)],
  };
}
