import { defineEstimator, type Warning } from '@paretian/core';
import { inDataUnits } from './fit/data-units.js';
import { quickFitOptions, quickFitQuantities } from './fit/declarations.js';
import { describeFit } from './fit/describe.js';
import { screenTies } from './fit/ties.js';
import { invertRatios } from './quantile-fit/invert.js';
import { halfGap, sampleQuantiles, skewOf, spreadOf } from './quantile-fit/ratios.js';
import { uncertaintyOf } from './quantile-fit/uncertainty.js';

/** Below this alpha the skew ratio is flat in a large beta, or even turns back. */
const FLAT_SKEW_BELOW = 0.6;
const LARGE_BETA = 0.8;

/**
 * McCulloch's fit of a stable law from five quantiles. Alpha and beta match the ratios
 * (x₉₅ − x₅)/(x₇₅ − x₂₅) and (x₉₅ + x₅ − 2x₅₀)/(x₉₅ − x₅); the scale matches the interquartile
 * range, and the location the median. The law's exact quantiles take the place of his tables.
 * Intervals are from the asymptotic covariance of sample quantiles.
 *
 * `details` holds the fitted law in S0 (`s0`, ready for `stable`) and the `covariance` of its
 * parameters.
 *
 * @example
 * const fit = stableQuantile.estimate(returns, { parameterization: 'S0' });
 * fit.estimates.alpha; // { value, standardError, interval }
 * stable(fit.details.s0).quantile(0.01);
 */
export const stableQuantile = /* @__PURE__ */ defineEstimator({
  name: 'stable-quantile',
  kind: 'stable-params',
  summary: 'All four parameters of a stable law from five quantiles of the data.',
  source: 'McCulloch (1986)',
  needs: 'sample',
  minSize: 10,
  options: quickFitOptions,
  quantities: quickFitQuantities,

  estimate({ sample }, options) {
    const ties = screenTies(sample.sorted());
    const observed = sampleQuantiles(sample.sorted());
    const [spread, signedSkew] = [spreadOf(observed), skewOf(observed)];
    const sign = signedSkew < 0 ? -1 : 1;
    const shape = invertRatios(spread, sign * signedSkew);
    const fit = {
      law: { alpha: shape.alpha, beta: shape.beta, scale: 1, location: -shape.quantiles[2] },
      ...uncertaintyOf(shape, spread, sign * signedSkew, sample.n),
    };
    const scale = halfGap(observed, 1, 3) / halfGap(shape.quantiles, 1, 3);
    const inUnits = inDataUnits(fit, observed[2], sign * scale);
    const { estimates, warnings, details } = describeFit(inUnits, options);

    const { beta } = estimates;
    if (shape.alpha < FLAT_SKEW_BELOW && shape.beta > LARGE_BETA && beta?.interval) {
      const [near, far] = [sign * LARGE_BETA, sign];
      const lower = Math.min(beta.interval.lower, near, far);
      const upper = Math.max(beta.interval.upper, near, far);
      estimates.beta = { ...beta, interval: { ...beta.interval, lower, upper, method: 'widened' } };
      warnings.push(ambiguousBetaWarning(shape.alpha));
    }
    return { estimates, warnings: [...warnings, ...ties], details };
  },
});

function ambiguousBetaWarning(alpha: number): Warning {
  const message =
    `With alpha = ${alpha.toPrecision(3)}, the quantile ratios cannot tell apart sizes of beta ` +
    `from ${LARGE_BETA} to 1. Its interval is widened to hold them all, and the scale and ` +
    'location may be biased. Use stable-ecf or stable-mle.';
  return { code: 'ambiguous-beta', message };
}
