import {
  defineEstimator,
  ParetianError,
  sharedOptions,
  tailOptions,
  type Warning,
} from '@paretian/core';
import { normalEstimate } from '@paretian/order-stats';
import { hillAt } from './hill-path.js';
import { alphaFromGamma } from './index-estimates.js';
import { fitFree } from './peng-qi-fit/free.js';
import { HILL_LOG_LIKELIHOOD, meanLogLikelihood } from './peng-qi-fit/likelihood.js';
import { fitTied, MAX_TIED_WEIGHT, MIN_TIED_WEIGHT } from './peng-qi-fit/tied.js';
import { heavyTailQuantities } from './quantities.js';

/**
 * Peng and Qi's estimator: maximum likelihood for a tail of two powers above the threshold $u$.
 *
 * ```math
 * P(X > x) = \frac{k}{n}
 * \left(w \left(\frac{x}{u}\right)^{-a} + (1 - w) \left(\frac{x}{u}\right)^{-b}\right)
 * ```
 *
 * Here a is `alpha`, b is `secondAlpha` and w is `weight`. It is the highest local maximum that is
 * a density, has b above a and above Hill's alpha, and beats Hill's fit. With `tied`, b is 2a as in
 * a stable law, and w lies from 1/2 to 2.
 *
 * The free fit has no answer on some samples, and then throws `undefined-estimate`; `tied` is the
 * better choice, as it always has one. The interval is normal, with gamma's asymptotic standard
 * error γ (b / (b − a))² / √k, or 2γ / √k when tied. The free one takes b as found, and is too
 * narrow where b is large by chance. `details.logLikelihoodGain` is the gain over Hill's fit.
 *
 * Source: Peng and Qi (2004), as given by Brahimi, Meraghni, Necir and Touba (2012).
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 * import { pengQi } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * pengQi.estimate(claims, { k: 300, tied: true }).estimates.alpha.value; // 2.1072…
 * ```
 */
export const pengQi = /* @__PURE__ */ defineEstimator({
  name: 'peng-qi',
  kind: 'tail-index',
  summary: 'Maximum likelihood for a tail of two powers, which takes up the bias of Hill.',
  source: 'Peng and Qi (2004), as given by Brahimi, Meraghni, Necir and Touba (2012)',
  needs: 'tail',
  readsOnly: true,
  minSize: 4,
  options: {
    ...tailOptions,
    k: {
      ...sharedOptions.k,
      help: 'How many extremes to use: a count or a rule. The default is twice the root of n.',
      default: (n: number) => 2 * Math.sqrt(n),
      min: 3,
    },
    confidence: sharedOptions.confidence,
    tied: {
      type: 'boolean',
      help: 'Tie the second exponent to twice the first, as in a stable law.',
      default: false,
    },
  },
  quantities: {
    ...heavyTailQuantities,
    secondAlpha: { ...heavyTailQuantities.alpha, help: 'The exponent of the second term.' },
    weight: {
      ...heavyTailQuantities.alpha,
      help: "The first term's share of the tail at the threshold; above 1, the second is negative.",
    },
  },

  estimate({ tail }, { k, confidence, tied }, control) {
    const hillGamma = hillAt(tail, k);
    const scaled = tail.logExcesses(k).map((excess) => excess / hillGamma);
    const fit = (tied ? fitTied : fitFree)(scaled, control);
    if (!fit) throw noMaximum(k);
    const { a, b, w } = fit;
    const inflation = tied ? 2 : (b / (b - a)) ** 2;
    const value = hillGamma / a;
    const gamma = normalEstimate(value, (inflation * value) / Math.sqrt(k), confidence, 0);
    return {
      estimates: { gamma, alpha: alphaFromGamma(gamma), secondAlpha: b / hillGamma, weight: w },
      warnings: tied && (w === MIN_TIED_WEIGHT || w === MAX_TIED_WEIGHT) ? [weightAtBound(w)] : [],
      details: { logLikelihoodGain: k * (meanLogLikelihood(scaled, fit) - HILL_LOG_LIKELIHOOD) },
    };
  },
});

function noMaximum(k: number): ParetianError {
  return new ParetianError(
    'undefined-estimate',
    `At k = ${k} the likelihood of a tail of two powers has no maximum that beats Hill's single ` +
      'power. The hill estimator fits that power alone.',
    {
      advice: [
        { option: 'tied', value: true, text: 'Try the option tied, which always has a maximum.' },
        { option: 'k', text: 'Try another k.' },
      ],
    },
  );
}

function weightAtBound(weight: number): Warning {
  const message =
    `The weight of the first term is at its bound of ${weight}, so the second term is no small ` +
    'correction and the interval may mislead. The hill estimator has no such term.';
  return { code: 'weight-on-boundary', message, advice: [{ option: 'k', text: 'Try another k.' }] };
}
