import { defineLaw } from '@paretian/core';
import { normalCdf, normalLogCdf, normalPdf, normalQuantile } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { normalDerivatives } from './derivatives/normal.js';
import { LOCATION, SCALE } from './parameters.js';
import type { Shape } from './shape.js';
import { normalStart } from './start.js';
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

/** The family of {@link normal}, for fits, studies and the command. */
export const normalFamily = /* @__PURE__ */ defineLaw({
  name: 'normal',
  title: 'Normal',
  summary: 'The Gaussian bell, with two light tails.',
  parameters: { scale: SCALE, location: LOCATION },
  create: (law) => ({
    ...buildLaw('normal', law, NORMAL_SHAPE, law),
    asStable: () => ({ alpha: 2, beta: 0, scale: law.scale / Math.SQRT2, location: law.location }),
  }),
  start: (sample) => normalStart(sample.values),
  derivatives: normalDerivatives,
  tailIndex: () => Infinity,
});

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
  return normalFamily.create(parameters);
}
