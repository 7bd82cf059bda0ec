import { defineLaw } from '@paretian/core';
import { normalCdf, normalLogCdf, normalQuantile } from '@paretian/numerics';
import { buildLaw } from './build.js';
import { lognormalDerivatives } from './derivatives/normal.js';
import { normalLogPdf } from './normal.js';
import type { Shape } from './shape.js';
import { logsOf, normalStart } from './start.js';
import type { ParametricLaw } from './types.js';

/** The parameters of {@link lognormal}. */
export interface LognormalParameters {
  /** The mean of log X; 0 by default. */
  readonly mu?: number;
  /** The standard deviation of log X, above 0; 1 by default. */
  readonly sigma?: number;
}

function lognormalShape(mu: number, sigma: number): Shape {
  const score = (x: number) => (Math.log(x) - mu) / sigma;
  return {
    lower: 0,
    upper: Infinity,
    gamma: 0,
    mean: Math.exp(mu + sigma ** 2 / 2),
    variance: -Math.expm1(-(sigma ** 2)) * Math.exp(2 * (mu + sigma ** 2)),
    logpdf: (x) => (x === 0 ? -Infinity : normalLogPdf(score(x)) - Math.log(x) - Math.log(sigma)),
    cdf: (x) => normalCdf(score(x)),
    sf: (x) => normalCdf(-score(x)),
    logcdf: (x) => normalLogCdf(score(x)),
    logsf: (x) => normalLogCdf(-score(x)),
    quantile: (p) => Math.exp(mu + sigma * normalQuantile(p)),
    isf: (p) => Math.exp(mu - sigma * normalQuantile(p)),
    draw(uniforms, out) {
      for (let i = 0; i < out.length; i++) {
        out[i] = Math.exp(mu + sigma * normalQuantile(uniforms[i]));
      }
    },
  };
}

/** The family of {@link lognormal}, for fits, studies and the command. */
export const lognormalFamily = /* @__PURE__ */ defineLaw({
  name: 'lognormal',
  title: 'Lognormal',
  summary: 'Positive values whose logarithm is normal.',
  parameters: {
    mu: { type: 'number', help: 'Mean of the log.', default: 0, role: 'log-scale' },
    sigma: { type: 'number', help: 'Spread of the log.', above: 0, default: 1 },
  },
  create: (law) => buildLaw('lognormal', law, lognormalShape(law.mu, law.sigma), {}),
  start(sample) {
    const { location, scale } = normalStart(logsOf(sample, 'lognormal'));
    return { mu: location, sigma: scale };
  },
  derivatives: lognormalDerivatives,
  tailIndex: () => Infinity,
});

/**
 * The lognormal law: log X is normal. All its moments are finite and gamma is 0, yet samples of it
 * look like a power tail. SciPy's `lognorm` with s = sigma and scale = exp(mu).
 *
 * ```math
 * P(X \le x) = \Phi\left(\frac{\ln x - \mu}{\sigma}\right), \qquad x > 0
 * ```
 *
 * @example
 * ```ts
 * import { lognormal } from '@paretian/laws';
 *
 * lognormal({ mu: 0, sigma: 2 }).quantile(0.5); // 1
 * ```
 */
export function lognormal(
  parameters: LognormalParameters = {},
): ParametricLaw<LognormalParameters> {
  return lognormalFamily.create(parameters);
}
