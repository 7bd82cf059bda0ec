import { defineEstimator } from '@paretian/core';
import { garchOptions, garchQuantities, LEAST_SIZE } from './declarations.js';
import { fitGarch } from './fit.js';

/**
 * GARCH(1,1), GJR or APARCH by maximum likelihood, with the estimates `omega`, `alpha1` and `beta1`.
 *
 * ```math
 * X_t = m_t + e_t, \qquad e_t = \sigma_t Z_t, \qquad
 * \sigma_t^\delta = \omega + \alpha_1 (|e_{t-1}| - \gamma_1 e_{t-1})^\delta + \beta_1 \sigma_{t-1}^\delta
 * ```
 *
 * By default $\gamma_1 = 0$ and $\delta = 2$. With `variance: 'gjr'` it fits `gamma1`, and with
 * `'aparch'` also `delta`. GJR's usual weights are $\alpha_1 (1 - \gamma_1)^2$ on $e^2$, and
 * $4 \alpha_1 \gamma_1$ more where $e < 0$.
 *
 * The conditional mean $m_t$ is `mu`, or a seasonal ARMA about it. The $Z_t$ are normal, Student
 * or skewed Student (with `xi`), of mean 0 and variance 1. The normal fit is a quasi-likelihood,
 * with robust standard errors. `details` holds the standardised `residuals`, the `volatility`, the
 * next step's `forecast` and the `persistence`, $\beta_1 + \alpha_1 E(|Z| - \gamma_1 Z)^\delta$.
 *
 * Source: Bollerslev (1986, 1987); Glosten, Jagannathan and Runkle (1993); Ding, Granger and Engle
 * (1993); Fernández and Steel (1998); errors of Bollerslev and Wooldridge (1992).
 *
 * @example
 * ```ts
 * import { normal } from '@paretian/laws';
 * import { garch } from '@paretian/time-series';
 *
 * const noise = normal().sample(200, { seed: 1 });
 * const returns = noise.map((z, t) => z * Math.exp(Math.sin(t / 10))); // calm and wild spells
 * garch.estimate(returns).details.forecast; // { mean, volatility }
 * ```
 */
export const garch = /* @__PURE__ */ defineEstimator({
  name: 'garch',
  kind: 'time-series',
  summary: 'GARCH(1,1), GJR or APARCH with an ARMA mean: volatility, residuals and a forecast.',
  source: 'Bollerslev (1986, 1987); errors of Bollerslev and Wooldridge (1992)',
  needs: 'sequence',
  readsOnly: true,
  minSize: LEAST_SIZE,
  options: garchOptions,
  quantities: garchQuantities,
  estimate: ({ sample }, options, control) => fitGarch(sample, options, control),
});
