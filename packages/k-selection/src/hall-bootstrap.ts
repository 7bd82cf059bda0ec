import { defineEstimator, sharedOptions } from '@paretian/core';
import { errorCurves, resampleExponentOption, resamplesOption } from './bootstrap/error-curves.js';
import { choiceWithin } from './choice.js';
import { criterionOf, leastK } from './criterion.js';
import { LEAST_COUNT, logTail, pilotOf } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * Hall's bootstrap. In resamples of size $n_1$, $k_1$ brings Hill's estimate closest, in mean
 * square, to the sample's own at the pilot $k = 2\sqrt{n}$. Then, assuming rho = −1,
 *
 * ```math
 * k = \left\lfloor k_1 \left(\frac{n}{n_1}\right)^{2/3} \right\rfloor
 * ```
 *
 * Here n counts the values beyond the center. The criterion runs over the k of the resamples.
 *
 * Source: Hall (1990).
 *
 * @example
 * ```ts
 * import { hallBootstrap } from '@paretian/k-selection';
 * import { burr } from '@paretian/laws';
 * import { hill } from '@paretian/tail-index';
 *
 * const claims = burr({ alpha: 2 }).sample(2000, { seed: 1 });
 * hill.estimate(claims, { k: hallBootstrap.with({ resamples: 100, seed: 7 }) }).k; // 136
 * ```
 */
export const hallBootstrap = /* @__PURE__ */ defineEstimator({
  name: 'hall-bootstrap',
  kind: 'k-selection',
  summary: "The k of least squared error for Hill's estimator, by a bootstrap about a pilot value.",
  source: 'Hall (1990)',
  needs: 'sample',
  readsOnly: true,
  minSize: LEAST_COUNT,
  options: {
    resamples: resamplesOption,
    resampleExponent: { ...resampleExponentOption, default: 0.955 },
    seed: sharedOptions.seed,
    ...ruleOptions,
  },
  quantities: ruleQuantities,

  estimate({ tail }, { resamples, resampleExponent, seed }, control) {
    const usable = logTail(tail);
    const n = usable.count;
    const pilot = pilotOf(tail);
    const size = Math.floor(n ** resampleExponent);
    const error = (gamma: number) => gamma - pilot.gamma;
    const [curve] = errorCurves(tail, { sizes: [size], resamples, seed, error }, control);
    const resampleK = leastK(curve) ?? curve.k[0];
    return {
      ...choiceWithin(tail, usable, Math.floor(resampleK * (n / size) ** (2 / 3))),
      details: {
        pilotK: pilot.k,
        resampleSize: size,
        resampleK,
        criterion: criterionOf(curve, resampleK),
      },
    };
  },
});
