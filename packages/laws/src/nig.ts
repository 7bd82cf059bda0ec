import { defineLaw, ParetianError } from '@paretian/core';
import { bracketRoot, findRoot, normalQuantile } from '@paretian/numerics';
import { logScaledBessel } from './bessel.js';
import { buildLaw } from './build.js';
import { nigDerivatives } from './derivatives/nig.js';
import { nigExponent, nigUpperTail } from './nig-tails.js';
import { LOCATION, SCALE } from './parameters.js';
import { logOneMinusExp, type Shape } from './shape.js';
import { normalStart, quantileOf, spreadOf } from './start.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link nig}. */
export interface NigParameters {
  /** The rate at which the tails fall, above |beta|. It is not a tail index. */
  readonly alpha: number;
  /** The asymmetry: the upper tail falls at the rate alpha − beta. 0 by default. */
  readonly beta?: number;
  /** The scale, above 0; 1 by default. */
  readonly delta?: number;
  /** The location; 0 by default. */
  readonly mu?: number;
}

function nigShape(a: number, b: number): Shape {
  const g = Math.sqrt(a - b) * Math.sqrt(a + b);
  const [mean, variance, logA] = [b / g, (a / g) ** 2 / g, Math.log(a)];
  const [right, left] = [b, -b].map((skew) => nigUpperTail(a, skew, g));

  /** One side of the law, as the upper side of the law or of its mirror image. */
  function sideOf(near: typeof right, far: typeof right, center: number) {
    function logsf(z: number): number {
      const other = z < center ? far(-z) : 0;
      return other < -Math.LN2 ? logOneMinusExp(other) : near(z);
    }
    function isf(p: number): number {
      const gap = (z: number) => logsf(z) - Math.log(p);
      const step = Math.min(Math.sqrt(variance), a / g);
      const bracket = bracketRoot(gap, center, gap(center) > 0 ? step : -step);
      return bracket ? findRoot(gap, ...bracket) : Infinity;
    }
    return { logsf, isf };
  }
  const [upper, lower] = [sideOf(right, left, mean), sideOf(left, right, -mean)];

  return {
    lower: -Infinity,
    upper: Infinity,
    gamma: 0,
    mean,
    variance,
    logpdf(z) {
      const r = Math.abs(z) < 1e100 ? Math.sqrt(1 + z * z) : Math.abs(z);
      const logR = Math.log(r);
      return (
        logScaledBessel(logA + logR) - 2 * logR - Math.log(Math.PI) - nigExponent(a, b, g, z, r)
      );
    },
    logsf: upper.logsf,
    logcdf: (z) => lower.logsf(-z),
    isf: (p) => (p > 0.5 ? -lower.isf(1 - p) : upper.isf(p)),
    quantile: (p) => (p > 0.5 ? upper.isf(1 - p) : -lower.isf(p)),
    uniformsPerDraw: 3,
    // A normal value whose variance is inverse Gaussian (Michael, Schucany and Haas 1976).
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) {
        const half = normalQuantile(uniforms[3 * i]) ** 2 / (2 * g);
        const root = 1 + half + Math.sqrt(half) * Math.sqrt(half + 2);
        const mixing = (uniforms[3 * i + 1] * (1 + root) < 1 ? root : 1 / root) / g;
        out[i] = b * mixing + Math.sqrt(mixing) * normalQuantile(uniforms[3 * i + 2]);
      }
    },
  };
}

/** The family of {@link nig}, for fits, studies and the command. */
export const nigFamily = /* @__PURE__ */ defineLaw({
  name: 'nig',
  title: 'Normal inverse Gaussian',
  summary: 'A skewed bell whose tails are long, but exponential in the end.',
  parameters: {
    alpha: { type: 'number', help: 'The rate of the tails, above |beta|.', above: 0, unit: -1 },
    beta: { type: 'number', help: 'The asymmetry.', default: 0, unit: -1 },
    delta: SCALE,
    mu: LOCATION,
  },
  create(law) {
    const { alpha, beta, delta, mu } = law;
    const [a, b] = [alpha * delta, beta * delta];
    if (!(Math.abs(b) < a && a < Infinity)) {
      const message = `nig needs alpha above |beta|, and alpha × delta in the range of a number, but alpha is ${alpha}, beta is ${beta} and delta is ${delta}.`;
      throw new ParetianError('invalid-option', message);
    }
    return buildLaw('nig', law, nigShape(a, b), { location: mu, scale: delta });
  },
  start(sample) {
    // The variance is delta / alpha. Half the quartile range is delta at the Cauchy end, and 0.67
    // standard deviations at the normal end.
    const deviation = normalStart(sample.values).scale;
    const ratio = Math.min(spreadOf(sample, 0.25, 0.75) / (2 * deviation), 0.65);
    const delta = (deviation * ratio) / Math.sqrt(1 - ratio / 0.675);
    return { alpha: delta / deviation / deviation, beta: 0, delta, mu: quantileOf(sample, 0.5) };
  },
  derivatives: nigDerivatives,
  tailIndex: () => Infinity,
});

/**
 * The normal inverse Gaussian (NIG) law. SciPy's `norminvgauss` with a = alpha delta and
 * b = beta delta. With $r = \sqrt{\delta^2 + (x - \mu)^2}$, the density is
 *
 * ```math
 * f(x) = \frac{\alpha\delta K_1(\alpha r)}{\pi r}
 * \exp\left(\delta\sqrt{\alpha^2 - \beta^2} + \beta(x - \mu)\right)
 * ```
 *
 * @example
 * ```ts
 * import { nig } from '@paretian/laws';
 *
 * nig({ alpha: 5, beta: 3, delta: 2 }).mean(); // about 1.5
 * ```
 */
export function nig(parameters: NigParameters): ParametricLaw<NigParameters> {
  return nigFamily.create(parameters);
}
