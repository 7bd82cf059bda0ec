import { defineEstimator, sharedOptions, type Warning } from '@paretian/core';
import { alphaFromGamma } from './index-estimates.js';
import { requirePowerLaw } from './power-law/choose-x-min.js';
import { logLikelihoodOf } from './power-law/fit.js';
import { checkWholeNumbers, frequenciesOf } from './power-law/frequencies.js';
import { alphaEstimate } from './power-law/interval.js';
import { betterRivals, compareRivals, type PowerLawRivals } from './power-law/rivals.js';

/** A rival must be ahead at this level to put the power law in doubt. */
const DOUBT_LEVEL = 0.01;
/** The power law must lead the exponential by this many standard errors: one-sided, at 90%. */
const LEAST_LEAD = 1.28;

/**
 * The maximum likelihood fit of a power law to whole numbers, such as Zipf's law to word counts.
 *
 * ```math
 * P(X = x) = x^{-s} / \zeta(s, x_{\min}), \qquad x = x_{\min}, x_{\min} + 1, \dots
 * ```
 *
 * The exponent is s, and the tail's index alpha is s − 1. Unless it is given, xMin is the value, the
 * top two excepted, with the least Kolmogorov-Smirnov distance between the fit and the tail. The
 * likelihood interval then allows for that choice, by spanning the intervals from higher cuts
 * too. The standard error takes xMin as known.
 *
 * It warns with `doubtful-power-law` where another law fits the tail better, or an exponential one
 * about as well. {@link powerLawTest} tests the fit. A table of values and counts is not expanded.
 *
 * Source: Clauset, Shalizi and Newman (2009).
 *
 * @throws `invalid-data` for values that are not whole numbers from 0, with their `indices`.
 * @example
 * ```ts
 * import { createObservations } from '@paretian/core';
 * import { discretePowerLaw } from '@paretian/tail-index';
 *
 * const values = [1, 2, 3, 4, 5, 7, 12, 40];
 * const links = createObservations({ values, counts: [150, 27, 10, 5, 3, 3, 1, 1] });
 * discretePowerLaw.estimate(links).estimates.xMin.value; // 1
 * ```
 */
export const discretePowerLaw = /* @__PURE__ */ defineEstimator({
  name: 'discrete-power-law',
  kind: 'tail-index',
  summary: 'Maximum likelihood for a power law on whole numbers, from a chosen or given xMin.',
  source: 'Clauset, Shalizi and Newman (2009)',
  needs: 'sample',
  accepts: ['counts'],
  readsOnly: true,
  options: {
    xMin: {
      type: 'integer',
      help: 'The least value of the tail. By default it is the one that gives the closest fit.',
      min: 1,
    },
    confidence: sharedOptions.confidence,
  },
  quantities: {
    exponent: { help: 'The chance of the value x falls as x to minus this power.', unit: 'none' },
    xMin: { help: 'The least value that follows the power law.', unit: 'none' },
    alpha: {
      help: 'The tail index, exponent - 1: moments from this order on are infinite.',
      unit: 'none',
      range: [0, Infinity],
    },
    gamma: { help: 'The extreme value index 1/alpha.', unit: 'none', range: [0, Infinity] },
  },

  estimate({ observations }, { xMin, confidence }) {
    checkWholeNumbers('discrete-power-law', observations.values);
    const table = frequenciesOf(observations);
    const fit = requirePowerLaw(table, true, xMin);
    const alpha = alphaEstimate(table, fit, confidence, xMin === undefined);
    const { lower, upper } = alpha.interval;
    const interval = { ...alpha.interval, lower: 1 + lower, upper: 1 + upper };
    const rivals = compareRivals(table, fit);
    return {
      estimates: {
        exponent: { ...alpha, value: 1 + alpha.value, interval },
        xMin: fit.xMin,
        alpha,
        // The reciprocal is its own inverse.
        gamma: alphaFromGamma(alpha),
      },
      k: fit.tailCount,
      warnings: doubtsOf(rivals),
      details: { logLikelihood: logLikelihoodOf(fit), distance: fit.distance, rivals },
    };
  },
});

function doubtsOf(rivals: PowerLawRivals): Warning[] {
  const better = betterRivals(rivals, DOUBT_LEVEL);
  if (better.length === 0 && rivals.exponential.statistic > LEAST_LEAD) return [];
  const finding =
    better.length > 0
      ? `The values from xMin are fitted better by ${better.join(', and by ')}`
      : 'An exponential tail fits the values from xMin about as well';
  const message = `${finding}, so they may follow no power law and have no tail index.`;
  return [{ code: 'doubtful-power-law', message }];
}
