import type { LawGrid } from './law-grid.js';

/** The mean of a product of two functions, given at the nodes, under the law. */
function meanProductOn({ nodes }: LawGrid) {
  const masses = nodes.map(({ logMass }) => Math.exp(logMass));
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  return (a: number[], b: number[]) => {
    let sum = 0;
    for (let i = 0; i < masses.length; i++) sum += masses[i] * a[i] * b[i];
    return sum / total;
  };
}

/** A function at the nodes, less its mean and its part along the scores, which fitting takes away. */
export function residualOnGrid(grid: LawGrid): (values: number[]) => number[] {
  const { nodes } = grid;
  const meanProduct = meanProductOn(grid);
  const basis = [nodes.map(() => 1)];
  const residualOf = (values: number[]) =>
    basis.reduce((rest, direction) => {
      const share = meanProduct(rest, direction) / meanProduct(direction, direction);
      return rest.map((value, i) => value - share * direction[i]);
    }, values);
  nodes[0].scores.forEach((_, j) => basis.push(residualOf(nodes.map(({ scores }) => scores[j]))));
  return residualOf;
}

/** The log of a rival's density over that of the law, at the nodes. */
export function logRatiosOn({ nodes }: LawGrid, rivalLogPdf: (y: number) => number): number[] {
  return nodes.map(({ y, logPdf }) => rivalLogPdf(y) - logPdf);
}

/**
 * Cox's (1961) statistic: the log-likelihood ratio of a rival law to the fitted one, less its mean
 * under the fitted law, over its standard deviation after fitting.
 */
export function coxStatistic(
  grid: LawGrid,
  rivalLogPdf: (y: number) => number,
  logLikelihoodRatio: number,
  n: number,
): number {
  const meanProduct = meanProductOn(grid);
  const logRatios = logRatiosOn(grid, rivalLogPdf);
  const residual = residualOnGrid(grid)(logRatios);
  // The Cauchy law is in both families: there the variance vanishes, and only rounding is left.
  const variance = n * meanProduct(residual, residual) + 0.01;
  const ones = logRatios.map(() => 1);
  return (logLikelihoodRatio - n * meanProduct(logRatios, ones)) / Math.sqrt(variance);
}
