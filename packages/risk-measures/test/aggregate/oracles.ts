import type { Law } from '@paretian/core';
import { logGamma } from '@paretian/numerics';

/** The counts above 0 that are not negligible, each with its probability. */
export function countMasses(rate: number, varianceToMean: number): [number, number][] {
  const beta = varianceToMean - 1;
  const size = rate / beta;
  const sd = Math.sqrt(rate * varianceToMean);
  const logWeight = (n: number) =>
    beta === 0
      ? n * Math.log(rate) - rate
      : logGamma(n + size) -
        logGamma(size) -
        size * Math.log1p(beta) +
        n * Math.log(beta / varianceToMean);
  const masses: [number, number][] = [];
  for (
    let n = Math.max(1, Math.floor(rate - 8 * sd));
    n < rate + 8 * sd + 30 * varianceToMean;
    n++
  ) {
    masses.push([n, Math.exp(logWeight(n) - logGamma(n + 1))]);
  }
  return masses;
}

/** Panjer's recursion: the masses of the total of these equally likely whole numbers above 0. */
export function panjer(values: number[], rate: number, varianceToMean: number, length: number) {
  const a = 1 - 1 / varianceToMean;
  const b = rate / varianceToMean - a;
  const masses = new Float64Array(length);
  masses[0] = a === 0 ? Math.exp(-rate) : varianceToMean ** (-rate / (varianceToMean - 1));
  for (let n = 1; n < length; n++) {
    for (const value of values) {
      if (value <= n) masses[n] += ((a + (b * value) / n) * masses[n - value]) / values.length;
    }
  }
  return masses;
}

/** The law that gives each value the same probability. */
export function equallyLikely(values: number[]): Law {
  const sorted = [...values].sort((a, b) => a - b);
  const sf = (x: number) => sorted.filter((value) => value > x).length / sorted.length;
  return {
    sf,
    pdf: () => 0,
    cdf: (x) => 1 - sf(x),
    quantile: (p) => sorted[Math.max(Math.ceil(p * sorted.length) - 1, 0)],
    sample: () => new Float64Array(),
  };
}
