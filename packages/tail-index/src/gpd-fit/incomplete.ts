import { ParetianError, type Observations } from '@paretian/core';
import { fitLaw } from '@paretian/fitting';
import { generalizedParetoFamily } from '@paretian/laws';

/** Whether some excesses are censored, binned or truncated, so that the plain likelihood fails. */
export const isIncomplete = ({ censored, upper, truncatedAt }: Observations) =>
  (censored ?? upper ?? truncatedAt) !== undefined;

export const uncensoredCount = ({ censored, counts, n }: Observations) =>
  censored?.reduce((left, flag, row) => left - flag * (counts?.[row] ?? 1), n) ?? n;

/** Two parameters need three kinds of outcome, of which censoring is one. */
const LEAST_OUTCOMES = 3;

/** The generalized Pareto fit to such excesses, by the likelihood that every family shares. */
export function fitIncomplete(excesses: Observations) {
  const { values, censored, n } = excesses;
  const outcomes = new Set(values.map((excess, row) => (censored?.[row] ? -1 : excess)));
  if (outcomes.size < LEAST_OUTCOMES) {
    throw new ParetianError(
      'undefined-estimate',
      `The ${n} most extreme values hold too few distinct uncensored values or bins for a fit.`,
      { advice: [{ option: 'k', text: `Use k above ${n}.` }] },
    );
  }
  const fitWith = (fixed: object) =>
    fitLaw(generalizedParetoFamily, excesses, { fixed: { location: 0, ...fixed } });
  const free = fitWith({});
  // Below -1 the likelihood has no bound.
  const fit = Number(free.law.parameters.gamma) < -1 ? fitWith({ gamma: -1 }) : free;
  const { gamma, scale } = fit.law.parameters;
  return { fit, gamma: Number(gamma), scale: Number(scale) };
}

/** The fit in the terms of the plain one, with intervals from the observed information. */
export function estimateIncomplete(
  excesses: Observations,
  interval: 'profile' | 'normal',
  confidence: number,
) {
  const { fit, gamma, scale } = fitIncomplete(excesses);
  const found = { gamma, scale, count: excesses.n, logLikelihood: fit.logLikelihood };
  if (gamma <= -0.5) return { fit: found };
  const estimates = fit.estimates({ interval, confidence });
  // A one-sided bound is an end of the interval that leaves out as much on each side.
  const twoSided = Math.abs(2 * confidence - 1);
  const ends = twoSided > 0 && fit.estimates({ interval, confidence: twoSided }).gamma.interval;
  const bound = ends ? ends[confidence > 0.5 ? 'upper' : 'lower'] : gamma;
  const spread = {
    gamma: estimates.gamma,
    scale: estimates.scale,
    alphaLowerBound: bound > 0 ? 1 / bound : Infinity,
    covariance: fit.covariance()?.matrix,
  };
  return { fit: found, spread };
}
