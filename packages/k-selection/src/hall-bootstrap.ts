import { defineEstimator, sharedOptions } from '@paretian/core';
import { errorCurves, resampleExponentOption, resamplesOption } from './bootstrap/error-curves.js';
import { choiceWithin } from './choice.js';
import { criterionOf, leastK } from './criterion.js';
import { LEAST_COUNT, logTail, pilotOf } from './log-tail.js';
import { ruleOptions, ruleQuantities } from './quantities.js';

/**
 * Hall's bootstrap. In resamples of size n₁, k₁ brings Hill's estimate closest, in mean square, to
 * the sample's own at the pilot k = 2√n; then k = ⌊k₁ (n/n₁)^(2/3)⌋, which assumes rho = −1. Here n
 * counts the values beyond the center. The criterion runs over the k of the resamples.
 *
 * @example
 * hill.estimate(losses, { k: hallBootstrap.with({ seed: 7 }) });
 */
export const hallBootstrap = /* @__PURE__ */ defineEstimator({
  name: 'hall-bootstrap',
  kind: 'k-selection',
  summary: "The k of least squared error for Hill's estimator, by a bootstrap about a pilot value.",
  source: 'Hall (1990)',
  needs: 'sample',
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
