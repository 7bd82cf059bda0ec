import type { Estimate } from '@paretian/core';
import { findRoot, normalCriticalValue } from '@paretian/numerics';
import { fitFrom, logLikelihoodOf, logMoments, type PowerLawFit } from './fit.js';
import type { Frequencies } from './frequencies.js';

/** Each higher cut keeps about this share of the values of the one before. */
const LADDER_SHARE = 1 / 3;
/** A cut with fewer values would add noise and show no bias. */
const LEAST_OUTER_COUNT = 8;
/** The error of a cut with fewer values is too skewed for it to contradict another. */
const LEAST_TELLING_COUNT = 20;
/** Two cuts disagree where their alphas are this many standard errors apart. */
const DISAGREEMENT = { hinted: 1.3, clear: 2.5 };

function likelihoodLimits(fit: PowerLawFit, confidence: number): number[] {
  const floor = logLikelihoodOf(fit) - normalCriticalValue(confidence) ** 2 / 2;
  const excess = (step: number) => logLikelihoodOf(fit, fit.alpha * Math.exp(step)) - floor;
  return [-1, 1].map((sign) => {
    let step = sign / Math.sqrt(fit.tailCount);
    while (excess(step) > 0) step *= 2;
    return fit.alpha * Math.exp(findRoot(excess, Math.min(0, step), Math.max(0, step)));
  });
}

const varianceOf = ({ alpha, xMin, tailCount }: PowerLawFit) =>
  1 / (tailCount * logMoments(alpha, xMin).variance);

/** The fit, and those from ever higher cuts. */
function ladderFrom(table: Frequencies, fit: PowerLawFit): PowerLawFit[] {
  const { atLeast, values } = table;
  const ladder = [fit];
  for (let row = fit.first + 1; row < values.length - 1; row++) {
    if (atLeast[row] < LEAST_OUTER_COUNT) break;
    const wanted = Math.max(LEAST_OUTER_COUNT, LADDER_SHARE * ladder[ladder.length - 1].tailCount);
    if (atLeast[row + 1] < wanted) ladder.push(fitFrom(table, true, row));
  }
  return ladder;
}

/**
 * The least distance is often found where the body still bends the tail. So this climbs to the first
 * cut that no higher one contradicts, as in Lepski's method, and then on, to where a bias too small
 * to detect has faded: one cut, or two if the data have a body or hint at a bend.
 */
function cutsToSpan(table: Frequencies, fit: PowerLawFit): PowerLawFit[] {
  const ladder = ladderFrom(table, fit);
  const agreesAbove = (i: number, errors: number) =>
    ladder.slice(i + 1).every((high) => {
      if (high.tailCount < LEAST_TELLING_COUNT) return true;
      const { alpha } = ladder[i];
      const variance = varianceOf({ ...high, alpha }) - varianceOf(ladder[i]);
      return alpha * Math.abs(Math.log(high.alpha / alpha)) <= errors * Math.sqrt(variance);
    });
  const steady = ladder.findIndex((_, i) => agreesAbove(i, DISAGREEMENT.clear));
  const hasBody = fit.first > 0 && table.values[fit.first - 1] > 0;
  const mayBeBent = hasBody || !agreesAbove(0, DISAGREEMENT.hinted);
  return ladder.slice(0, steady + (mayBeBent ? 3 : 2));
}

/** Alpha of a discrete fit. For a chosen xMin its likelihood interval spans those of higher cuts. */
export function alphaEstimate(
  table: Frequencies,
  fit: PowerLawFit,
  confidence: number,
  isChosen: boolean,
): Required<Estimate> {
  const cuts = isChosen ? cutsToSpan(table, fit) : [fit];
  const limits = cuts.flatMap((cut) => likelihoodLimits(cut, confidence));
  const method = isChosen ? 'profile-over-cuts' : 'profile';
  return {
    value: fit.alpha,
    standardError: Math.sqrt(varianceOf(fit)),
    interval: { lower: Math.min(...limits), upper: Math.max(...limits), confidence, method },
  };
}
