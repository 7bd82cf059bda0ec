import { defineEstimator, ParetianError, sharedOptions } from '@paretian/core';
import { fitGpd } from './gpd-fit/fit.js';
import { estimateIncomplete, isIncomplete, uncensoredCount } from './gpd-fit/incomplete.js';
import { irregularFit, uncertaintyOf } from './gpd-fit/uncertainty.js';
import { anyTailFindings } from './index-estimates.js';
import { reflection } from './quantities.js';

/** The details of a {@link gpd} result. */
export interface GpdDetails {
  /** How many excesses were fitted: k, or those of both pooled tails. */
  excessCount: number;
  /** The log likelihood of the excesses at the fit. */
  logLikelihood: number;
  /** For censored, binned or truncated data: how many of the excesses are not censored. */
  uncensored?: number;
  /** For such data: Kaplan and Meier's probability of exceeding the threshold, if there is one. */
  tailProbability?: number;
  /**
   * Of (gamma, scale), from the expected information, or the observed where excesses are censored,
   * binned or truncated. Left out where gamma ≤ -1/2.
   */
  covariance?: number[][];
  /**
   * With the given confidence, one-sided, 1/gamma is at least this. It is infinite where even the
   * upper bound of gamma is not positive, and left out where gamma ≤ -1/2.
   */
  alphaLowerBound?: number;
}

/** Excesses ignore a shift, unless the data are folded about a center that stays behind. */
const shift = ({ tail }: Readonly<Record<string, unknown>>) =>
  tail === 'absolute' ? 'none' : 'invariant';

const LEAST_NORMAL_DOUBLE = 2.2250738585072014e-308;

/**
 * Maximum likelihood, with gamma ≥ −1, for the generalized Pareto law of the k excesses $Z$ over
 * the threshold.
 *
 * ```math
 * P(Z > z) = \left(1 + \frac{\gamma z}{\text{scale}}\right)^{-1/\gamma}
 * ```
 *
 * At the default k, a tenth of n, gamma is the tail shape of DuMouchel (1983). Pooled tails share
 * one gamma and one scale. Censored, binned and truncated values enter by their likelihood, and
 * the default k then holds a tenth of n uncensored values.
 *
 * Source: Smith (1987); DuMouchel (1983).
 *
 * @example
 * ```ts
 * import { pareto } from '@paretian/laws';
 * import { gpd } from '@paretian/tail-index';
 *
 * const losses = pareto({ alpha: 2 }).sample(2000, { seed: 1 });
 * const fit = gpd.estimate(losses);
 * fit.estimates.gamma.value; // 0.4246…
 * fit.details.alphaLowerBound; // 1.6629…
 * ```
 */
export const gpd = /* @__PURE__ */ defineEstimator({
  name: 'gpd',
  kind: 'tail-index',
  summary: 'A generalized Pareto law fitted to the excesses, for heavy, light or bounded tails.',
  source: 'Smith (1987); DuMouchel (1983)',
  needs: 'tail',
  accepts: ({ tail }) => (tail === 'pooled' || tail === 'absolute' ? ['counts'] : ['observations']),
  readsOnly: true,
  minSize: 4,
  options: {
    k: {
      type: 'k',
      help: 'How many extremes to use in each tail: a count or a rule. The default is a tenth of n.',
      default: (n: number) => Math.floor(n / 10),
      min: 3,
    },
    tail: {
      type: 'choice',
      help: 'Which end of the data to look at; pooled fits one law to the excesses of both.',
      choices: ['upper', 'lower', 'absolute', 'pooled'],
      default: 'upper',
    },
    center: sharedOptions.center,
    confidence: sharedOptions.confidence,
    interval: {
      type: 'choice',
      help: 'Intervals from the profile likelihood, or from the standard errors.',
      choices: ['profile', 'normal'],
      default: 'profile',
    },
  },
  quantities: {
    gamma: {
      help: 'The extreme value index: the larger, the heavier the tail.',
      unit: 0,
      shift,
      reflection,
    },
    alpha: {
      help: 'The tail index 1/gamma. It is left out where gamma is 0 or less.',
      unit: 0,
      shift,
      reflection,
      optional: true,
    },
    scale: { help: 'The scale of the excesses over the threshold.', unit: 1, shift, reflection },
  },

  estimate({ tailOn }, { k, tail, center, confidence, ...options }, control) {
    // A profile costs several fits.
    const interval = control.wantsOnlyValue ? 'normal' : options.interval;
    const sides = tail === 'pooled' ? (['upper', 'lower'] as const) : [tail];
    const ends = sides.map((side) => tailOn(side).largest(k + 1));
    if (ends.some((end) => end[k] === -Infinity)) {
      throw new ParetianError(
        'invalid-data',
        `The distances from the center ${center} overflow. Rescale the data.`,
      );
    }
    // One tail has had its k lowered already. Pooled tails each have their own number of excesses.
    const fitted = tail === 'pooled' ? ends.map(strictExcesses) : ends;
    const { incomplete } = tailOn(sides[0]);
    const excesses = incomplete?.excesses(k, ends[0][k]);
    const { fit, spread } =
      excesses && isIncomplete(excesses)
        ? estimateIncomplete(excesses, interval, confidence)
        : estimatePlain(fitted, interval, confidence);
    const { estimates, warnings } = anyTailFindings(spread?.gamma ?? { value: fit.gamma });
    const details: GpdDetails = { excessCount: fit.count, logLikelihood: fit.logLikelihood + 0 };
    if (excesses) details.uncensored = uncensoredCount(excesses);
    const tailProbability = incomplete?.probability(k, ends[0][k]);
    if (tailProbability !== undefined) details.tailProbability = tailProbability;

    if (spread) {
      details.alphaLowerBound = spread.alphaLowerBound;
      const scaleVariance = spread.covariance?.at(1)?.[1] ?? NaN;
      if (scaleVariance >= LEAST_NORMAL_DOUBLE && scaleVariance < Infinity) {
        details.covariance = spread.covariance;
      } else if (!Number.isNaN(scaleVariance)) {
        const message =
          `The covariance is left out, since the square of the scale ${fit.scale} is beyond the ` +
          'range of a number. Change the unit of the data to get it.';
        warnings.push({ code: 'undefined-part', message });
      }
    } else {
      const text = `If the tail is not bounded, use k above ${fit.count}.`;
      warnings.push({ ...irregularFit(fit), advice: [{ option: 'k', text }] });
    }
    const [upper, lower] = fitted.map((end) => ({
      k: end.length - 1,
      threshold: end[end.length - 1] + 0,
    }));
    return {
      estimates: { ...estimates, scale: spread?.scale ?? fit.scale },
      warnings,
      details,
      ...(excesses && { k: excesses.n }),
      ...(tail === 'pooled' && { tails: { upper, lower } }),
    };
  },
});

function estimatePlain(tails: Float64Array[], interval: 'profile' | 'normal', confidence: number) {
  const fit = fitGpd(tails);
  return { fit, spread: fit.gamma > -0.5 ? uncertaintyOf(fit, interval, confidence) : undefined };
}

/** The descending values above the last, and that threshold once; all of them if none is above. */
function strictExcesses(end: Float64Array): Float64Array {
  const count = end.indexOf(end[end.length - 1]);
  return count > 0 ? end.subarray(0, count + 1) : end;
}
