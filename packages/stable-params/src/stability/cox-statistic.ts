import type { LawGrid } from './law-grid.js';

/**
 * Cox's (1961) statistic: the log-likelihood ratio of a rival law to the fitted one, less its mean
 * under the fitted law, over its standard deviation. The part of the ratio that lies along the
 * scores is left out of the variance, since fitting takes it away.
 */
export function coxStatistic(
  { nodes }: LawGrid,
  rivalLogPdf: (y: number) => number,
  logLikelihoodRatio: number,
  n: number,
): number {
  const masses = nodes.map(({ logMass }) => Math.exp(logMass));
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  const meanProduct = (a: number[], b: number[]) => {
    let sum = 0;
    for (let i = 0; i < masses.length; i++) sum += masses[i] * a[i] * b[i];
    return sum / total;
  };

  const ones = nodes.map(() => 1);
  const basis = [ones];
  const residualOf = (values: number[]) =>
    basis.reduce((rest, direction) => {
      const share = meanProduct(rest, direction) / meanProduct(direction, direction);
      return rest.map((value, i) => value - share * direction[i]);
    }, values);
  nodes[0].scores.forEach((_, j) => basis.push(residualOf(nodes.map(({ scores }) => scores[j]))));

  const ratio = nodes.map(({ y, logPdf }) => rivalLogPdf(y) - logPdf);
  const residual = residualOf(ratio);
  // The Cauchy law is in both families: there the variance vanishes, and only rounding is left.
  const variance = n * meanProduct(residual, residual) + 0.01;
  return (logLikelihoodRatio - n * meanProduct(ratio, ones)) / Math.sqrt(variance);
}
