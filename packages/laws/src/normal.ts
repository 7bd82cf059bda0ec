import { normalCdf, normalLogCdf, normalPdf, normalQuantile } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { LOCATION_SCALE, resolveParameters } from './parameters.js';
import type { Shape } from './shape.js';
import type { LocationScale, ParametricLaw } from './types.js';

const LOG_DENSITY_AT_ZERO = -0.9189385332046728;

export const normalLogPdf = (z: number): number => LOG_DENSITY_AT_ZERO - 0.5 * z * z;

const NORMAL_SHAPE: Shape = {
  lower: -Infinity,
  upper: Infinity,
  gamma: 0,
  mean: 0,
  variance: 1,
  pdf: normalPdf,
  logpdf: normalLogPdf,
  cdf: normalCdf,
  sf: (z) => normalCdf(-z),
  logcdf: normalLogCdf,
  logsf: (z) => normalLogCdf(-z),
  quantile: normalQuantile,
  isf: (p) => -normalQuantile(p),
  draw(uniforms, out) {
    for (let i = 0; i < out.length; i++) out[i] = normalQuantile(uniforms[i]);
  },
};

/**
 * The normal law, whose mean is `location` and whose standard deviation is `scale`.
 *
 * ```math
 * P(X \le x) = \Phi\left(\frac{x - \text{location}}{\text{scale}}\right)
 * ```
 *
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 *
 * normal().quantile(0.975); // 1.9599…
 * ```
 */
export function normal(parameters: LocationScale = {}): ParametricLaw<LocationScale> {
  const law = resolveParameters('normal', LOCATION_SCALE, parameters);
  return buildLaw('normal', law, NORMAL_SHAPE, law);
}
