import { defineLaw } from '@paretian/core';
import { logBeta } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { burrDerivatives } from './derivatives/burr.js';
import { ALPHA, LOCATION, SCALE } from './parameters.js';
import { logOfHazardCdf, logOnePlusExp, type Shape } from './shape.js';
import { aboveLowerEnd } from './start.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link burr}. The location is the lower end. */
export interface BurrParameters extends LocationScale {
  /** The tail index, above 0. */
  readonly alpha: number;
  /** The second-order parameter, below 0: the nearer to 0, the later the tail is a power. −1 by default. */
  readonly rho?: number;
}

/** The z at which −log P(Z > z) is `hazard`. */
function pointAt(c: number, d: number, hazard: number): number {
  const exponent = hazard / d;
  return Math.exp((exponent > 40 ? exponent : Math.log(Math.expm1(exponent))) / c);
}

function burrShape(alpha: number, rho: number): Shape {
  const c = -rho * alpha;
  const d = -1 / rho;
  const hazardAt = (z: number) => d * logOnePlusExp(c * Math.log(z));
  const moment = (order: number) =>
    alpha > order ? d * Math.exp(logBeta((alpha - order) / c, 1 + order / c)) : Infinity;
  return {
    lower: 0,
    upper: Infinity,
    gamma: 1 / alpha,
    mean: moment(1),
    variance: alpha > 2 ? moment(2) - moment(1) ** 2 : Infinity,
    logpdf(z) {
      const logZ = Math.log(z);
      // Each form takes the small power of z, so that large terms do not cancel.
      const power = z > 1 ? -(alpha + 1) : c - 1;
      const bend = (d + 1) * logOnePlusExp(-c * Math.abs(logZ));
      return Math.log(alpha) + (power === 0 ? 0 : power * logZ) - bend;
    },
    cdf: (z) => -Math.expm1(-hazardAt(z)),
    logcdf(z) {
      const logPower = c * Math.log(z);
      return logOfHazardCdf(logPower < -40 ? Math.log(d) + logPower : Math.log(hazardAt(z)));
    },
    logsf: (z) => -hazardAt(z),
    quantile: (p) => pointAt(c, d, -Math.log1p(-p)),
    isf: (p) => pointAt(c, d, -Math.log(p)),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = pointAt(c, d, -Math.log(uniforms[i]));
    },
  };
}

/** The family of {@link burr}, for fits, studies and the command. */
export const burrFamily = /* @__PURE__ */ defineLaw({
  name: 'burr',
  title: 'Burr',
  summary: 'A power tail that sets in early or late, as rho says.',
  contains: ['lomax', 'weibull', 'pareto'],
  parameters: {
    alpha: ALPHA,
    rho: { type: 'number', help: 'Second order, below 0.', below: 0, default: -1 },
    scale: SCALE,
    location: LOCATION,
  },
  create: (law) => buildLaw('burr', law, burrShape(law.alpha, law.rho), law),
  start(sample) {
    // At rho = −1 the law is log-logistic, and the odds at its quartiles differ by a factor of 9.
    const { location, median, logQuartileRatio } = aboveLowerEnd(sample, 0.1);
    return { alpha: Math.log(9) / logQuartileRatio, rho: -1, scale: median, location };
  },
  derivatives: burrDerivatives,
  // As actuaries write it, P(X > x) = (1 + z^shape2)^−shape1.
  alternativeParameters: ({ alpha, rho }) => ({ shape1: -1 / rho, shape2: -rho * alpha }),
  tailIndex: ({ alpha }, side) => (side === 'upper' ? alpha : Infinity),
});

/**
 * The Burr law of type XII, by its tail. SciPy's `burr12(c, d)` has alpha = c d and rho = −1/d.
 *
 * ```math
 * P(X > x) = (1 + z^{-\rho\alpha})^{1/\rho}, \qquad
 * z = \frac{x - \text{location}}{\text{scale}} \ge 0
 * ```
 *
 * @example
 * ```ts
 * import { burr } from '@paretian/laws';
 *
 * burr({ alpha: 2, rho: -1 }).sf(2); // 0.2
 * ```
 */
export function burr(parameters: BurrParameters): ParametricLaw<BurrParameters> {
  return burrFamily.create(parameters);
}
