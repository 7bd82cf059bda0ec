import { defineLaw } from '@paretian/core';
import { buildLaw } from './build.js';
import { lomaxDerivatives } from './derivatives/lomax.js';
import { ALPHA, SCALE } from './parameters.js';
import { logOneMinusExp, type Shape } from './shape.js';
import { positivePart } from './start.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link lomax}. */
export interface LomaxParameters {
  /** The tail index, above 0. */
  readonly shape: number;
  /** Above 0; 1 by default. */
  readonly scale?: number;
}

function lomaxShape(shape: number): Shape {
  const logsf = (z: number) => -shape * Math.log1p(z);
  return {
    lower: 0,
    upper: Infinity,
    gamma: 1 / shape,
    mean: shape > 1 ? 1 / (shape - 1) : Infinity,
    variance: shape > 2 ? shape / (shape - 2) / (shape - 1) ** 2 : Infinity,
    logpdf: (z) => Math.log(shape) - (shape + 1) * Math.log1p(z),
    cdf: (z) => -Math.expm1(logsf(z)),
    logcdf: (z) => (z < 1e-100 ? Math.log(shape) + Math.log(z) : logOneMinusExp(logsf(z))),
    logsf,
    quantile: (p) => Math.expm1(-Math.log1p(-p) / shape),
    isf: (p) => Math.expm1(-Math.log(p) / shape),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = Math.expm1(-Math.log(uniforms[i]) / shape);
    },
  };
}

/** The family of {@link lomax}, for fits, studies and the command. */
export const lomaxFamily = /* @__PURE__ */ defineLaw({
  name: 'lomax',
  title: 'Lomax',
  summary: 'A Pareto law moved to start at 0.',
  parameters: { shape: ALPHA, scale: SCALE },
  create: (law) => buildLaw('lomax', law, lomaxShape(law.shape), law),
  start(sample) {
    const values = positivePart(sample);
    const [median, quartile] = [0.5, 0.75].map((p) => values[Math.floor(p * values.length)]);
    // Pickands's estimate, kept away from the exponential limit.
    const shape = 1 / Math.log2(Math.max(quartile / median - 1, 1.15));
    return { shape, scale: median / Math.expm1(Math.LN2 / shape) };
  },
  derivatives: lomaxDerivatives,
  tailIndex: ({ shape }, side) => (side === 'upper' ? shape : Infinity),
});

/**
 * The Lomax law, or Pareto type II. SciPy's `lomax` with c = shape, and actuar's `pareto`. It tends
 * to the exponential law as the shape and the scale grow together.
 *
 * ```math
 * P(X > x) = (1 + x/\text{scale})^{-\text{shape}}, \qquad x \ge 0
 * ```
 *
 * @example
 * ```ts
 * import { lomax } from '@paretian/laws';
 *
 * lomax({ shape: 2, scale: 3 }).sf(3); // 0.25
 * ```
 */
export function lomax(parameters: LomaxParameters): ParametricLaw<LomaxParameters> {
  return lomaxFamily.create(parameters);
}
