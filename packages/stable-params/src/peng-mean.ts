import { defineEstimator, sharedOptions, tieWarnings } from '@paretian/core';
import { hill } from '@paretian/tail-index';
import { bothTails } from './published/declarations.js';
import { fitPengMean, pengLocation, pengOptions } from './published/peng.js';

/**
 * Peng's mean for tails with a finite mean and an infinite variance. The k values at each end are
 * replaced by the mean of a fitted power law. For the ascending data, measured from `center`,
 *
 * ```math
 * \hat\mu = \frac{k}{n} \frac{\alpha_-}{\alpha_- - 1} X_{(k)}
 * + \frac{1}{n} \sum_{i=k+1}^{n-k} X_{(i)}
 * + \frac{k}{n} \frac{\alpha_+}{\alpha_+ - 1} X_{(n-k+1)}
 * ```
 *
 * where each alpha is Hill's estimate on its side, and must be above 1. The interval is that of
 * Meraghni and Soltane for a symmetric law, and needs Hill's alpha on the absolute values to lie
 * between 1 and 2. For a stable law the location of {@link stableMle} is more precise.
 *
 * Source: Peng (2001), as given by Meraghni and Soltane.
 *
 * @example
 * ```ts
 * import { stable } from '@paretian/stable-dist';
 * import { pengMean } from '@paretian/stable-params';
 *
 * const data = stable({ alpha: 1.5, location: 1 }).sample(3000, { seed: 1 });
 * pengMean.estimate(data, { k: 100 }).estimates.location.value; // 0.9207…
 * ```
 */
export const pengMean = /* @__PURE__ */ defineEstimator({
  name: 'peng-mean',
  kind: 'stable-params',
  summary: 'The mean, with each end of the sample replaced by a fitted power law.',
  source: 'Peng (2001), as given by Meraghni and Soltane',
  needs: 'sample',
  readsOnly: true,
  minSize: 4,
  options: {
    k: pengOptions.k,
    tail: bothTails,
    center: sharedOptions.center,
    confidence: sharedOptions.confidence,
    asPrinted: pengOptions.asPrinted,
  },
  quantities: { location: pengLocation },

  estimate(input, options) {
    const { k, tail, center } = options;
    const { alpha } = hill.estimate(input.data, { k, tail, center }).estimates;
    const { location, tails, warnings, details } = fitPengMean(input, alpha.value, options);
    const ties = (['upper', 'lower'] as const).flatMap((side) =>
      tieWarnings(input.tailOn(side), k),
    );
    return { estimates: { location }, tails, warnings: [...ties, ...warnings], details };
  },
  truth: (law) => ({ location: law.mean?.() }),
});
