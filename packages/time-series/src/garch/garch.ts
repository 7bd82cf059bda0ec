import { defineEstimator, type Estimate } from '@paretian/core';
import { INVERSE_DF, modelAt, namesOf, parametersAt } from './coordinates.js';
import { garchOptions, garchQuantities, LEAST_SIZE, shapeOf } from './declarations.js';
import { diagnose } from './diagnose.js';
import { estimateOf } from './estimates.js';
import { runModel } from './filter.js';
import { Likelihood } from './likelihood.js';
import { search } from './search.js';
import { standardErrors } from './standard-errors.js';
import { standardize } from './standardize.js';

/**
 * GARCH(1,1) by maximum likelihood: Xₜ = mₜ + σₜZₜ with σₜ² = omega + alpha1 eₜ₋₁² + beta1 σₜ₋₁²
 * and eₜ = σₜZₜ. The conditional mean mₜ is `mu`, or a seasonal ARMA about it, and the Zₜ are normal
 * or Student with variance 1. The normal fit is a quasi-likelihood, with robust standard errors.
 * `details` holds the standardised `residuals`, the `volatility` and the next step's `forecast`.
 *
 * @example
 * const fit = garch.estimate(returns, { ar: 1, innovations: 'student' });
 * fit.details.forecast; // { mean, volatility }
 */
export const garch = /* @__PURE__ */ defineEstimator({
  name: 'garch',
  kind: 'time-series',
  summary: 'GARCH(1,1) with an optional ARMA mean: volatility, residuals and the next forecast.',
  source: 'Bollerslev (1986, 1987); errors of Bollerslev and Wooldridge (1992)',
  needs: 'sequence',
  minSize: LEAST_SIZE,
  options: garchOptions,
  quantities: garchQuantities,

  estimate({ sample, n }, options, control) {
    const shape = shapeOf(options, n);
    const { values, ...unit } = standardize(sample.values);
    const likelihood = new Likelihood(values, shape);
    const x = search(likelihood, control);
    const logLikelihood = -n * (likelihood.cost(x) + Math.log(unit.spread));
    const firstVolatility = unit.spread * Math.sqrt(likelihood.variances[0]);

    const { free, warnings } = diagnose(likelihood, x);
    const errors = standardErrors(likelihood, x, free);
    if (errors === undefined) {
      warnings.push({
        code: 'flat-likelihood',
        message:
          'The data do not tell the parameters apart, so standard errors are left out. ' +
          'Try lower ARMA orders or a longer series.',
      });
    }
    const parameters = parametersAt(x, shape);
    const estimates: Record<string, Estimate> = {};
    namesOf(shape).forEach((name, i) => {
      if (i === INVERSE_DF && !shape.student) return;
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
