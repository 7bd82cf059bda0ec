import { logRatio } from '@paretian/core';
import { normalCdf } from '@paretian/numerics';
import { fitCutOff } from './cut-off-rival.js';
import { logLikelihoodOf, logNormalizer, type PowerLawFit } from './fit.js';
import type { Frequencies } from './frequencies.js';
import { fitLognormal } from './lognormal-rival.js';

/** Another law fitted to the same tail as a power law, and how the two compare. */
export interface PowerLawRival {
  /** Its fitted parameters, by name. */
  parameters: Record<string, number>;
  /** Its log-likelihood on the tail. */
  logLikelihood: number;
  /** The power law's log-likelihood less this one. */
  logLikelihoodRatio: number;
  /** In standard errors, and positive where the power law fits better. */
  statistic: number;
  /** The chance of so large a difference if neither law were the better. */
  pValue: number;
}

/** The rivals of a power law, by name. */
export type PowerLawRivals = Record<'lognormal' | 'exponential' | 'cutOff', PowerLawRival>;

export function compareRivals(table: Frequencies, fit: PowerLawFit): PowerLawRivals {
  const { isDiscrete, xMin, alpha, first, tailCount } = fit;
  const [values, counts] = [table.values.slice(first), table.counts.slice(first)];
  const meanOf = (term: (row: number) => number) =>
    counts.reduce((sum, count, row) => sum + (count / tailCount) * term(row), 0);
  const normalizer = logNormalizer(fit);
  const own = logLikelihoodOf(fit);

  function vuong(parameters: Record<string, number>, logMass: (row: number) => number) {
    const leads = values.map((x, i) => -(1 + alpha) * logRatio(x, xMin) - normalizer - logMass(i));
    const mean = meanOf((row) => leads[row]);
    const variance = meanOf((row) => (leads[row] - mean) ** 2);
    const statistic = variance > 0 ? mean * Math.sqrt((tailCount - 1) / variance) : 0;
    return {
      parameters,
      logLikelihood: own - tailCount * mean,
      logLikelihoodRatio: tailCount * mean,
      statistic,
      pValue: 2 * normalCdf(-Math.abs(statistic)),
    };
  }

  const lognormal = fitLognormal(values, meanOf, fit);
  const meanExcess = meanOf((row) => values[row] - xMin);
  const rate = isDiscrete ? Math.log1p(1 / meanExcess) : 1 / meanExcess;
  const logPeak = isDiscrete ? -Math.log1p(meanExcess) : Math.log(rate);
  const { logLikelihood, ...parameters } = fitCutOff(fit, meanExcess);
  // The power law lies on the edge of this family, so half of its samples show no gain at all.
  const root = Math.sqrt(2 * (logLikelihood - own));
  return {
    lognormal: vuong(lognormal.parameters, lognormal.logMass),
    exponential: vuong({ rate }, (row) => logPeak - rate * (values[row] - xMin)),
    cutOff: {
      parameters,
      logLikelihood,
      logLikelihoodRatio: own - logLikelihood,
      statistic: 0 - root,
      pValue: root > 0 ? normalCdf(-root) : 1,
    },
  };
}

const RIVAL_NAMES = {
  lognormal: 'a lognormal tail',
  exponential: 'an exponential tail',
  cutOff: 'a power law with a cut-off',
} as const;

/** The rivals that fit better than the power law, at this level of significance, in words. */
export function betterRivals(rivals: PowerLawRivals, level: number): string[] {
  return (['lognormal', 'exponential', 'cutOff'] as const)
    .filter((name) => rivals[name].statistic < 0 && rivals[name].pValue < level)
    .map((name) => RIVAL_NAMES[name]);
}
