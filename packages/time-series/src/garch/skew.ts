import { digamma, logBeta } from '@paretian/numerics';

/**
 * The skewed Student law of Fernández and Steel (1998): a Student law of variance 1, stretched by xi
 * above its mode and by 1/xi below. An innovation z lies `mean + deviation * z` from the mode, and
 * `logHeight` is what its log density gains on Student's there.
 */
export function skewOf(nu: number, xi: number) {
  const meanSize = (2 * Math.sqrt(nu - 2) * Math.exp(-logBeta(nu / 2, 0.5))) / (nu - 1);
  const [sum, gap] = [xi + 1 / xi, xi - 1 / xi];
  const mean = meanSize * gap;
  const deviation = Math.sqrt(1 + gap * gap - mean * mean);
  const logSizeByNu = 0.5 * (1 / (nu - 2) + digamma((nu + 1) / 2) - digamma(nu / 2)) - 1 / (nu - 1);
  const changeOf = (ofMean: number, ofGap: number, ofLogSum: number) => {
    const ofDeviation = (gap * ofGap - mean * ofMean) / deviation;
    return { mean: ofMean, deviation: ofDeviation, logHeight: ofDeviation / deviation - ofLogSum };
  };
  return {
    mean,
    deviation,
    logHeight: Math.log((2 * deviation) / sum),
    byInverseDegrees: changeOf(-nu * nu * logSizeByNu * mean, 0, 0),
    byLogXi: changeOf(meanSize * sum, sum, gap / sum),
  };
}
