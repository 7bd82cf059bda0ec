import { defineLaw } from '@paretian/core';
import { logGamma } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { ALPHA, LOCATION, SCALE } from './parameters.js';
import { logOfHazardCdf, type Shape } from './shape.js';
import { aboveLowerEnd } from './start.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link frechet}. The location is the lower end. */
export interface FrechetParameters extends LocationScale {
  /** The tail index, above 0. */
  readonly alpha: number;
}

function frechetShape(alpha: number): Shape {
  const gamma = 1 / alpha;
  const moment = (order: number) =>
    alpha > order ? Math.exp(logGamma((alpha - order) / alpha)) : Infinity;
  return {
    lower: 0,
    upper: Infinity,
    gamma,
    mean: moment(1),
    variance: alpha > 2 ? moment(2) - moment(1) ** 2 : Infinity,
    logpdf: (z) =>
      z === 0 ? -Infinity : Math.log(alpha) - (alpha + 1) * Math.log(z) - z ** -alpha,
    sf: (z) => -Math.expm1(-(z ** -alpha)),
    logcdf: (z) => -(z ** -alpha),
    logsf: (z) => logOfHazardCdf(-alpha * Math.log(z)),
    quantile: (p) => (-Math.log(p)) ** -gamma,
    isf: (p) => (-Math.log1p(-p)) ** -gamma,
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) {
        out[i] = Math.exp(-gamma * Math.log(-Math.log(uniforms[i])));
      }
    },
  };
}

/** The family of {@link frechet}, for fits, studies and the command. */
export const frechetFamily = /* @__PURE__ */ defineLaw({
  name: 'frechet',
  title: 'Fréchet',
  summary: 'The law of the maximum of many heavy-tailed values.',
  parameters: { alpha: ALPHA, scale: SCALE, location: LOCATION },
  create: (law) => buildLaw('frechet', law, frechetShape(law.alpha), law),
  start(sample) {
    const { location, median, logQuartileRatio } = aboveLowerEnd(sample, 1);
    const alpha = Math.log(Math.log(0.25) / Math.log(0.75)) / logQuartileRatio;
    return { alpha, scale: median * Math.LN2 ** (1 / alpha), location };
  },
  tailIndex: ({ alpha }, side) => (side === 'upper' ? alpha : Infinity),
});

/**
 * The Fréchet law. SciPy's `invweibull` with c = alpha.
 *
 * ```math
 * P(X \le x) = \exp(-z^{-\alpha}), \qquad z = \frac{x - \text{location}}{\text{scale}} > 0
 * ```
 *
 * @example
 * ```ts
 * import { frechet } from '@paretian/laws';
 *
 * frechet({ alpha: 2 }).cdf(1); // 0.3678…, which is 1/e
 * ```
 */
export function frechet(parameters: FrechetParameters): ParametricLaw<FrechetParameters> {
  return frechetFamily.create(parameters);
}
