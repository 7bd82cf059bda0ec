import { defineEstimator, type Estimate } from '@paretian/core';
import { INVERSE_DEGREES, modelAt, namesOf, parametersAt } from './coordinates.js';
import { garchOptions, garchQuantities, LEAST_SIZE, shapeOf } from './declarations.js';
import { diagnose } from './diagnose.js';
import { estimateOf } from './estimates.js';
import { runModel } from './filter.js';
import { Likelihood } from './likelihood.js';
import { search } from './search.js';
import { standardErrors } from './standard-errors.js';
import { standardize } from './standardize.js';
import { unsettled } from './unsettled.js';
import { LOWER_ORDERS } from './lower-orders.js';

/**
 * GARCH(1,1) by maximum likelihood, with the estimates `omega`, `alpha1` and `beta1`.
 *
 * ```math
 * X_t = m_t + e_t, \qquad e_t = \sigma_t Z_t, \qquad
 * \sigma_t^2 = \omega + \alpha_1 e_{t-1}^2 + \beta_1 \sigma_{t-1}^2
 * ```
 *
 * The conditional mean $m_t$ is `mu`, or a seasonal ARMA about it, and the $Z_t$ are normal or
 * Student with variance 1. The normal fit is a quasi-likelihood, with robust standard errors.
 * `details` holds the standardised `residuals`, the `volatility` and the next step's `forecast`.
 *
 * Source: Bollerslev (1986, 1987); errors of Bollerslev and Wooldridge (1992).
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
  summary: 'GARCH(1,1) with an optional ARMA mean: volatility, residuals and the next forecast.',
  source: 'Bollerslev (1986, 1987); errors of Bollerslev and Wooldridge (1992)',
  needs: 'sequence',
  readsOnly: true,
  minSize: LEAST_SIZE,
  options: garchOptions,
  quantities: garchQuantities,

  estimate({ sample, n }, options, control) {
    const shape = shapeOf(options, n);
    const { values, ...unit } = standardize(sample);
    const likelihood = new Likelihood(values, shape);
    const x = search(likelihood, control);
    if (!x)
      throw unsettled(
        sample.values,
        shape.factors.some(({ order }) => order > 0),
      );
    const logLikelihood = -n * (likelihood.trace(x) + Math.log(unit.spread));
    const firstVolatility = unit.spread * Math.sqrt(likelihood.variances[0]);

    const { free, warnings } = diagnose(likelihood, x);
    const errors = standardErrors(likelihood, x, free);
    if (errors === undefined) {
      warnings.push({
        code: 'flat-likelihood',
        message:
          'The data do not tell the parameters apart, so standard errors are left out. ' +
          'A longer series may help.',
        advice: LOWER_ORDERS,
      });
    }
    const parameters = parametersAt(x, shape);
    const estimates: Record<string, Estimate> = {};
    namesOf(shape).forEach((name, i) => {
      if (i === INVERSE_DEGREES && !shape.student) return;
      const error = free.includes(i) ? errors?.[i] : undefined;
      estimates[name] = estimateOf(i, parameters[i], error, unit, options.confidence);
    });

    const { mu, omega, alpha1, beta1 } = estimates;
    const model = { ...modelAt(x, shape), mu: mu.value, omega: omega.value };
    return {
      estimates: { ...estimates, mu, omega, alpha1, beta1 },
      warnings,
      details: {
        logLikelihood,
        persistence: model.alpha + model.beta,
        ...runModel(sample.values, model, firstVolatility),
      },
    };
  },
});
