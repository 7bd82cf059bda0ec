import { defineLaw, ParetianError } from '@paretian/core';
import { buildLaw } from './build.js';
import { nigDerivatives } from './derivatives/nig.js';
import { nigFallback } from './nig-fallback.js';
import { nigShape } from './nig-shape.js';
import { LOCATION, SCALE } from './parameters.js';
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

/** The family of {@link nig}, for fits, studies and the command. */
export const nigFamily = /* @__PURE__ */ defineLaw({
  name: 'nig',
  title: 'Normal inverse Gaussian',
  summary: 'A skewed bell whose tails are long, but exponential in the end.',
  contains: ['normal'],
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
  start(sample, fixed) {
    // The variance is delta / alpha. Half the quartile range is delta at the Cauchy end, and 0.67
    // standard deviations at the normal end.
    const deviation = normalStart(sample.values).scale;
    const ratio = Math.min(spreadOf(sample, 0.25, 0.75) / (2 * deviation), 0.65);
    const delta = (deviation * ratio) / Math.sqrt(1 - ratio / 0.675);
    const alpha = Math.hypot(delta / deviation / deviation, 1.1 * (fixed?.beta ?? 0));
    return { alpha, beta: 0, delta, mu: quantileOf(sample, 0.5) };
  },
  derivatives: nigDerivatives,
  fallback: nigFallback,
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
