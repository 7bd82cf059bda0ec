import { defineLaw } from '@paretian/core';
import { buildLaw } from './build.js';
import { alphaOf, GAMMA, LOCATION, SCALE } from './parameters.js';
import { logOneMinusExp, type Shape } from './shape.js';
import { quantileOf, spreadOf } from './start.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link generalizedPareto}. The location is the threshold. */
export interface GeneralizedParetoParameters extends LocationScale {
  /** The extreme value index, of any sign: 0 gives the exponential law, and −1 the uniform. */
  readonly gamma: number;
}

/** Below this, log(1 + t) and eᵗ − 1 are t, and dividing by a tiny gamma would lose digits. */
const LINEAR = 1e-17;

/** −log P(Z > z). */
export function hazardAt(gamma: number, z: number): number {
  const product = gamma * z;
  if (Math.abs(product) < LINEAR) return z;
  if (product === Infinity) return (Math.log(Math.abs(gamma)) + Math.log(Math.abs(z))) / gamma;
  return Math.log1p(Math.max(product, -1)) / gamma;
}

/** The z at which −log P(Z > z) is `hazard`. */
export function excessAt(gamma: number, hazard: number): number {
  const product = gamma * hazard;
  if (Math.abs(product) < LINEAR) return hazard;
  if (product > 700) return Math.sign(gamma) * Math.exp(product - Math.log(Math.abs(gamma)));
  return Math.expm1(product) / gamma;
}

export function generalizedParetoShape(gamma: number): Shape {
  return {
    lower: 0,
    upper: gamma < 0 ? -1 / gamma : Infinity,
    gamma,
    mean: gamma < 1 ? 1 / (1 - gamma) : Infinity,
    variance: gamma < 0.5 ? 1 / ((1 - gamma) ** 2 * (1 - 2 * gamma)) : Infinity,
    logpdf: (z) => (gamma === -1 ? 0 : -(1 + gamma) * hazardAt(gamma, z)),
    cdf: (z) => -Math.expm1(-hazardAt(gamma, z)),
    logcdf: (z) => logOneMinusExp(-hazardAt(gamma, z)),
    logsf: (z) => -hazardAt(gamma, z),
    quantile: (p) => excessAt(gamma, -Math.log1p(-p)),
    isf: (p) => excessAt(gamma, -Math.log(p)),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = excessAt(gamma, -Math.log(uniforms[i]));
    },
  };
}

/** The family of {@link generalizedPareto}, for fits, studies and the command. */
export const generalizedParetoFamily = /* @__PURE__ */ defineLaw({
  name: 'generalized-pareto',
  title: 'Generalized Pareto',
  summary: 'The law of excesses over a high threshold.',
  parameters: { gamma: GAMMA, scale: SCALE, location: LOCATION },
  create: (law) => buildLaw('generalizedPareto', law, generalizedParetoShape(law.gamma), law),
  start(sample) {
    const median = spreadOf(sample, 0, 0.5);
    // Pickands's estimate. A negative one could put the end of the law below the largest value.
    const gamma = Math.max(Math.log2(spreadOf(sample, 0.5, 0.75) / median), 0);
    return { gamma, scale: median / excessAt(gamma, Math.LN2), location: quantileOf(sample, 0) };
  },
  tailIndex: ({ gamma }, side) => (side === 'upper' ? alphaOf(gamma) : Infinity),
});

/**
 * The generalized Pareto law. SciPy's `genpareto` with c = gamma.
 *
 * ```math
 * P(X > x) = (1 + \gamma z)^{-1/\gamma}, \qquad
 * z = \frac{x - \text{location}}{\text{scale}} \ge 0
 * ```
 *
 * At $\gamma = 0$ that is $e^{-z}$. The law ends at $z = -1/\gamma$ if gamma is negative.
 *
 * @example
 * ```ts
 * import { generalizedPareto } from '@paretian/laws';
 *
 * generalizedPareto({ gamma: 0.5, scale: 2 }).sf(4); // 0.25
 * ```
 */
export function generalizedPareto(
  parameters: GeneralizedParetoParameters,
): ParametricLaw<GeneralizedParetoParameters> {
  return generalizedParetoFamily.create(parameters);
}
