import { defineLaw } from '@paretian/core';
import { buildLaw } from './build.js';
import { weibullDerivatives } from './derivatives/weibull.js';
import { exponentialPowerMoments } from './exponential-power.js';
import { SCALE, SHAPE } from './parameters.js';
import { logOfHazardCdf, type Shape } from './shape.js';
import { positivePart } from './start.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link weibull}. */
export interface WeibullParameters {
  /** Above 0. At 1 the law is exponential, and below 1 its tail is longer than that. */
  readonly shape: number;
  /** Above 0; 1 by default. */
  readonly scale?: number;
}

function weibullShape(shape: number): Shape {
  const power = 1 / shape;
  const { growth, spread } = exponentialPowerMoments(power);
  const logSpread = power * power * spread;
  return {
    lower: 0,
    upper: Infinity,
    gamma: 0,
    mean: Math.exp(power * growth),
    variance: -Math.expm1(-logSpread) * Math.exp(2 * power * growth + logSpread),
    logpdf: (z) => (shape === 1 ? -z : Math.log(shape) + (shape - 1) * Math.log(z) - z ** shape),
    cdf: (z) => -Math.expm1(-(z ** shape)),
    logcdf: (z) => logOfHazardCdf(shape * Math.log(z)),
    logsf: (z) => -(z ** shape),
    quantile: (p) => (-Math.log1p(-p)) ** power,
    isf: (p) => (-Math.log(p)) ** power,
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = (-Math.log(uniforms[i])) ** power;
    },
  };
}

/** The family of {@link weibull}, for fits, studies and the command. */
export const weibullFamily = /* @__PURE__ */ defineLaw({
  name: 'weibull',
  title: 'Weibull',
  summary: 'Positive values with a stretched exponential tail.',
  parameters: { shape: SHAPE, scale: SCALE },
  create: (law) => buildLaw('weibull', law, weibullShape(law.shape), law),
  start(sample) {
    // The hazard is about log n at the largest value, which weighs most in the likelihood.
    const values = positivePart(sample);
    const n = values.length;
    const median = values[n >> 1];
    const shape = Math.log(Math.log2(2 * n + 1)) / Math.log(values[n - 1] / median);
    return shape < Infinity
      ? { shape, scale: median / Math.LN2 ** (1 / shape) }
      : { scale: median };
  },
  derivatives: weibullDerivatives,
  tailIndex: () => Infinity,
});

/**
 * The Weibull law. SciPy's `weibull_min` with c = shape.
 *
 * ```math
 * P(X > x) = \exp\left(-(x/\text{scale})^\text{shape}\right), \qquad x \ge 0
 * ```
 *
 * @example
 * ```ts
 * import { weibull } from '@paretian/laws';
 *
 * weibull({ shape: 0.5, scale: 2 }).logsf(18); // -3
 * ```
 */
export function weibull(parameters: WeibullParameters): ParametricLaw<WeibullParameters> {
  return weibullFamily.create(parameters);
}
