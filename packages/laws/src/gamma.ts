import { defineLaw } from '@paretian/core';
import {
  gammaLogPdf,
  gammaLogTail,
  gammaQuantile,
  regularizedGammaP,
  regularizedGammaQ,
} from '@paretian/numerics';
import { buildLaw } from './build.js';
import { gammaDerivatives } from './derivatives/gamma.js';
import { SCALE, SHAPE } from './parameters.js';
import type { Shape } from './shape.js';
import { meanOf, positivePart } from './start.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link gammaLaw}. */
export interface GammaParameters {
  /** Above 0. At 1 the law is exponential. */
  readonly shape: number;
  /** One over the rate, above 0; 1 by default. */
  readonly scale?: number;
}

function gammaShape(shape: number): Shape {
  return {
    lower: 0,
    upper: Infinity,
    gamma: 0,
    mean: shape,
    variance: shape,
    logpdf: (z) => gammaLogPdf(z, shape),
    cdf: (z) => regularizedGammaP(z, shape),
    sf: (z) => regularizedGammaQ(z, shape),
    logcdf: (z) => gammaLogTail(z, shape, 'lower'),
    logsf: (z) => gammaLogTail(z, shape, 'upper'),
    quantile: (p) => gammaQuantile(p, shape),
    isf: (p) => gammaQuantile(p, shape, 'upper'),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = gammaQuantile(uniforms[i], shape);
    },
  };
}

/** The family of {@link gammaLaw}, for fits, studies and the command. */
export const gammaFamily = /* @__PURE__ */ defineLaw({
  name: 'gamma',
  title: 'Gamma',
  summary: 'Positive values with an exponential tail.',
  parameters: { shape: SHAPE, scale: SCALE },
  create: (law) => buildLaw('gammaLaw', law, gammaShape(law.shape), law),
  start(sample) {
    // Thom's approximation to the most likely shape.
    const values = positivePart(sample);
    const mean = meanOf(values);
    const gap = -meanOf(values.map((x) => Math.log(x / mean)));
    const shape = gap > 0 ? (1 + Math.sqrt(1 + (4 * gap) / 3)) / (4 * gap) : 1;
    return { shape, scale: mean / shape };
  },
  derivatives: gammaDerivatives,
  tailIndex: () => Infinity,
});

/**
 * The gamma law, which has this longer name because `gamma` is the extreme value index everywhere
 * else. SciPy's `gamma` with a = shape.
 *
 * ```math
 * f(x) = \frac{z^{\text{shape} - 1} e^{-z}}{\text{scale} \, \Gamma(\text{shape})}, \qquad z = x/\text{scale} \ge 0
 * ```
 *
 * @example
 * ```ts
 * import { gammaLaw } from '@paretian/laws';
 *
 * gammaLaw({ shape: 2, scale: 3 }).mean(); // 6
 * ```
 */
export function gammaLaw(parameters: GammaParameters): ParametricLaw<GammaParameters> {
  return gammaFamily.create(parameters);
}
