import type { Estimate } from '@paretian/core';
import { bracketRoot, findRoot, normalCriticalValue } from '@paretian/numerics';
import { fitFrom, logLikelihoodOf, logMoments, type PowerLawFit } from './fit.js';
import type { Frequencies } from './frequencies.js';

/** The share of the tail that the second, higher cut keeps. */
const OUTER_SHARE = 1 / 3;
/** A second cut with fewer values would add noise and show no bias. */
const LEAST_OUTER_COUNT = 10;
/** The search for a limit of alpha stays within these logarithms. */
const LOG_ALPHA = { lower: -30, upper: 60 };

function likelihoodLimits(fit: PowerLawFit, confidence: number): number[] {
  const floor = logLikelihoodOf(fit) - normalCriticalValue(confidence) ** 2 / 2;
  const excess = (logAlpha: number) => logLikelihoodOf(fit, Math.exp(logAlpha)) - floor;
  const start = Math.log(fit.alpha);
  return [-1, 1].map((sign) => {
    const side = sign < 0 ? { ...LOG_ALPHA, upper: start } : { ...LOG_ALPHA, lower: start };
    const bracket = bracketRoot(excess, start, 1 / Math.sqrt(fit.tailCount), side);
    return Math.exp(bracket ? findRoot(excess, ...bracket) : sign * Infinity);
  });
}

/**
 * Alpha of a discrete fit, with its likelihood interval. The least distance tends to be found where
 * the body still bends the tail, so for a chosen xMin the interval spans that of a higher cut too.
 */
export function alphaEstimate(
  table: Frequencies,
  fit: PowerLawFit,
  confidence: number,
  isChosen: boolean,
): Required<Estimate> {
  const { alpha, xMin, first, tailCount } = fit;
  const limits = likelihoodLimits(fit, confidence);
  if (isChosen) {
    let outer = first + 1;
    while (table.atLeast[outer + 1] >= OUTER_SHARE * tailCount) outer++;
    if (table.atLeast[outer] >= LEAST_OUTER_COUNT && outer < table.values.length - 1) {
      limits.push(...likelihoodLimits(fitFrom(table, true, outer), confidence));
    }
  }
  const method = isChosen ? 'profile-two-cuts' : 'profile';
  return {
    value: alpha,
    standardError: 1 / Math.sqrt(tailCount * logMoments(alpha, xMin).variance),
    interval: { lower: Math.min(...limits), upper: Math.max(...limits), confidence, method },
  };
}
