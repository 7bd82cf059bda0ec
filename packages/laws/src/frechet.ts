import { logGamma } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { LOCATION_SCALE, POSITIVE, resolveParameters } from './parameters.js';
import { logOfHazardCdf, type Shape } from './shape.js';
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
  const law = resolveParameters('frechet', { alpha: POSITIVE, ...LOCATION_SCALE }, parameters);
  return buildLaw('frechet', law, frechetShape(law.alpha), law);
}
