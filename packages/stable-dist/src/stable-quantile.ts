import { defineEstimator, ParetianError, type Warning } from '@paretian/core';
import { rescaleStableFit } from './fit/data-units.js';
import { stableFitOptions, stableFitQuantities } from './fit/declarations.js';
import { stableFitFindings } from './fit/describe.js';
import { screenStableTies } from './fit/ties.js';
import { betaBounds } from './quantile-fit/beta-bounds.js';
import { invertRatios } from './quantile-fit/invert.js';
import { halfGap, sampleQuantiles, skewOf, spreadOf } from './quantile-fit/ratios.js';
import { uncertaintyOf } from './quantile-fit/uncertainty.js';

/** Below this alpha the skew ratio is flat in a large beta, or even turns back. */
const FLAT_SKEW_BELOW = 0.6;
const LARGE_BETA = 0.8;

/**
 * McCulloch's fit of a stable law from five quantiles $x_p$. Alpha and beta match the ratios
 *
 * ```math
 * \frac{x_{0.95} - x_{0.05}}{x_{0.75} - x_{0.25}}, \qquad
 * \frac{x_{0.95} + x_{0.05} - 2 x_{0.5}}{x_{0.95} - x_{0.05}}
 * ```
 *
 * The scale matches the interquartile range, and the location the median. The law's exact quantiles
 * take the place of his tables. Intervals are from the asymptotic covariance of sample quantiles.
 *
 * `details` holds the fitted law in S0 (`s0`, ready for `stable`) and the `covariance` of its
 * parameters.
 *
 * Source: McCulloch (1986).
 *
 * @example
 * ```ts
 * import { stable, stableQuantile } from '@paretian/stable-dist';
 *
 * const returns = stable({ alpha: 1.5 }).sample(2000, { seed: 1 });
 * const fit = stableQuantile.estimate(returns, { parameterization: 'S0' });
 * fit.estimates.alpha.value; // 1.4868…
 * stable(fit.details.s0).quantile(0.01); // -7.8665…
 * ```
 */
export const stableQuantile = /* @__PURE__ */ defineEstimator({
  name: 'stable-quantile',
  kind: 'stable-params',
  summary: 'All four parameters of a stable law from five quantiles of the data.',
  source: 'McCulloch (1986)',
  needs: 'sample',
  readsOnly: true,
  minSize: 10,
  options: stableFitOptions,
  quantities: stableFitQuantities,

  estimate({ sample }, options) {
    const ties = screenStableTies(sample.sorted());
    const observed = sampleQuantiles(sample.sorted());
    if ([0, 1, 2].some((from) => halfGap(observed, from, from + 2) === 0)) {
      const message =
        'The gaps between the quantiles are too small for a double. Change the unit of the data.';
      throw new ParetianError('limit-exceeded', message);
    }
    const [spread, signedSkew] = [spreadOf(observed), skewOf(observed)];
    const sign = signedSkew < 0 ? -1 : 1;
    const skew = Math.abs(signedSkew);
    const shape = invertRatios(spread, skew);
    const fit = {
      law: { alpha: shape.alpha, beta: shape.beta, scale: 1, location: -shape.quantiles[2] },
      ...uncertaintyOf(shape, spread, sample.n),
    };
    const scale = halfGap(observed, 1, 3) / halfGap(shape.quantiles, 1, 3);
    const inUnits = rescaleStableFit(fit, observed[2], sign * scale);
    const { estimates, warnings, details } = stableFitFindings(inUnits, options);

    if (estimates.beta) {
      const { confidence } = options;
      const ends = betaBounds(shape, { spread, skew }, sample.n, confidence).map(
        (end) => sign * end,
      );
      const [lower, upper] = [Math.min(...ends), Math.max(...ends)];
      estimates.beta.interval = { lower, upper, confidence, method: 'score' };
    }
    if (shape.alpha < FLAT_SKEW_BELOW && shape.beta > LARGE_BETA) {
      warnings.push(ambiguousBetaWarning(shape.alpha));
    }
    return { estimates, warnings: [...warnings, ...ties], details };
  },
});

function ambiguousBetaWarning(alpha: number): Warning {
  const message =
    `With alpha = ${alpha.toPrecision(3)}, the quantile ratios cannot tell apart sizes of beta ` +
    `from ${LARGE_BETA} to 1. The scale and location may be biased with it. ` +
    'Use stable-ecf or stable-mle.';
  return { code: 'ambiguous-beta', message };
}
