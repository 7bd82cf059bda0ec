import { defineLaw, type LawFallback } from '@paretian/core';
import { buildLaw } from './build.js';
import { gevDerivatives } from './derivatives/gev.js';
import { exponentialPowerMoments } from './exponential-power.js';
import { excessAt, hazardAt } from './generalized-pareto.js';
import { alphaOf, LOCATION, SCALE } from './parameters.js';
import { logOfHazardCdf, type Shape } from './shape.js';
import { meanOf, quantileOf, spreadOf } from './start.js';
import type { LocationScale, ParametricLaw } from './types.js';

/** The parameters of {@link gev}. */
export interface GevParameters extends LocationScale {
  /** The extreme value index, from −1: above 0 the tail is heavy, and 0 gives the Gumbel law. */
  readonly shape: number;
}

function gevShape(shape: number): Shape {
  const gumbelAt = (z: number) => hazardAt(shape, z);
  const pointAt = (logCdf: number) => excessAt(shape, -Math.log(-logCdf));
  const { growth, spread } = exponentialPowerMoments(shape < 1 ? -shape : 0);
  return {
    lower: shape > 0 ? -1 / shape : -Infinity,
    upper: shape < 0 ? -1 / shape : Infinity,
    gamma: shape,
    mean: shape < 1 ? excessAt(shape, -growth) : Infinity,
    variance: shape < 0.5 ? Math.exp(-2 * shape * growth) * excessAt(shape ** 2, spread) : Infinity,
    logpdf(z) {
      if (shape === -1) return z - 1;
      const y = gumbelAt(z);
      return y < -710 ? -Infinity : -(1 + shape) * y - Math.exp(-y);
    },
    sf: (z) => -Math.expm1(-Math.exp(-gumbelAt(z))),
    logcdf: (z) => -Math.exp(-gumbelAt(z)),
    logsf: (z) => logOfHazardCdf(-gumbelAt(z)),
    quantile: (p) => pointAt(Math.log(p)),
    isf: (p) => pointAt(Math.log1p(-p)),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) out[i] = pointAt(Math.log(uniforms[i]));
    },
  };
}

/** At a shape of −1 the law ends at the largest value, a corner that a search cannot settle in. */
const atLeastShape: LawFallback = {
  family: /* @__PURE__ */ defineLaw({
    name: 'gev',
    parameters: { scale: SCALE, end: { type: 'number', help: 'The upper end.', role: 'location' } },
    create: ({ scale, end }) => ({
      logpdf: (x: number) => (x > end ? -Infinity : (x - end) / scale - Math.log(scale)),
      cdf: (x: number) => Math.exp(Math.min(x - end, 0) / scale),
      sf: (x: number) => -Math.expm1(Math.min(x - end, 0) / scale),
      support: () => ({ lower: -Infinity, upper: end }),
    }),
    start(sample) {
      const end = quantileOf(sample, 1);
      return { scale: meanOf(sample.values.map((x) => end - x)), end };
    },
  }),
  convert(parameters) {
    const end = Number(parameters.end);
    const location = end - Number(parameters.scale);
    // The scale is taken again, so that rounding leaves the largest value inside the support.
    return { shape: -1, scale: end - location, location };
  },
  limits: () => ({ shape: -1 }),
};

/** The family of {@link gev}, for fits, studies and the command. */
export const gevFamily = /* @__PURE__ */ defineLaw({
  name: 'gev',
  title: 'Generalized extreme value',
  summary: 'The law of block maxima, such as the highest level of each year.',
  contains: ['frechet'],
  parameters: {
    // Below −1 the likelihood of any sample is unbounded.
    shape: { type: 'number', help: 'The extreme value index; above 0 the tail is heavy.', min: -1 },
    scale: SCALE,
    location: LOCATION,
  },
  create: (law) => buildLaw('gev', law, gevShape(law.shape), law),
  start(sample) {
    // Three quantiles, evenly spaced on the Gumbel scale.
    const [first, last] = [0.1, 0.9].map((p) => -Math.log(-Math.log(p)));
    const step = (last - first) / 2;
    const middle = Math.exp(-Math.exp(-(first + step)));
    const ratio = spreadOf(sample, middle, 0.9) / spreadOf(sample, 0.1, middle);
    const shape = Math.max(Math.log(ratio) / step, -0.8);
    const scale = spreadOf(sample, 0.1, 0.9) / (excessAt(shape, last) - excessAt(shape, first));
    const location = quantileOf(sample, 0.1) - scale * excessAt(shape, first);
    // The most extreme value on the bounded side must lie well inside the support.
    const edge = -Math.log(-Math.log(shape > 0 ? 0.01 / sample.n : 1 - 0.01 / sample.n));
    const holding = quantileOf(sample, shape > 0 ? 0 : 1) - scale * excessAt(shape, edge);
    return { shape, scale, location: (shape > 0 ? Math.min : Math.max)(location, holding) };
  },
  derivatives: gevDerivatives,
  fallback: atLeastShape,
  tailIndex: ({ shape }, side) => (side === 'upper' ? alphaOf(shape) : Infinity),
});

/**
 * The generalized extreme value (GEV) law. SciPy's `genextreme` with c = −shape.
 *
 * ```math
 * P(X \le x) = \exp\left(-(1 + \text{shape} \cdot z)^{-1/\text{shape}}\right), \qquad
 * z = \frac{x - \text{location}}{\text{scale}}
 * ```
 *
 * @example
 * ```ts
 * import { gev } from '@paretian/laws';
 *
 * gev({ shape: 0.5 }).logcdf(2); // -0.25
 * ```
 */
export function gev(parameters: GevParameters): ParametricLaw<GevParameters> {
  return gevFamily.create(parameters);
}
