import type { Control, Estimate, ResolvedOptions, Sample } from '@paretian/core';
import { extrasOf, INVERSE_DEGREES, modelAt, namesOf, parametersAt } from './coordinates.js';
import { type garchOptions, shapeOf } from './declarations.js';
import { diagnose } from './diagnose.js';
import { estimateOf, linkOf } from './estimates.js';
import { runModel } from './filter.js';
import { LOWER_ORDERS } from './lower-orders.js';
import { persistenceOf } from './persistence.js';
import { standardErrors } from './standard-errors.js';
import { unsettled } from './unsettled.js';
import { maximize, type Relay } from './warm-start.js';

/** A volatility under this share of the data's spread has collapsed. */
const COLLAPSE = 1e-5;

export function fitGarch(
  sample: Sample,
  options: ResolvedOptions<typeof garchOptions>,
  control: Control & { readonly relay?: Relay },
) {
  const { n } = sample;
  const shape = shapeOf(options, n);
  const { likelihood, unit, best } = maximize(sample, shape, control, control.relay);
  const { x } = best;
  const standardized = modelAt(x, shape);
  const parameters = parametersAt(x, shape);
  const names = namesOf(shape);
  const links = names.map((name) => linkOf(name, unit, standardized.delta));
  const [mu, omega] = links.map(({ value }, i) => value(parameters[i]));
  const firstVolatility = unit.spread * likelihood.firstVolatility(standardized);
  const filtered = runModel(sample.values, { ...standardized, mu, omega }, firstVolatility);

  const persistence = persistenceOf(standardized);
  const leastVolatility = leastOf(filtered.volatility) / unit.spread;
  if (extrasOf(shape).length > 0 && leastVolatility < COLLAPSE) {
    const at = filtered.volatility.findIndex((volatility) => volatility < COLLAPSE * unit.spread);
    // On equal values the likelihood has no maximum, and the search has only met a bound.
    if (sample.values.filter((value) => value === sample.values[at]).length > 1) {
      throw unsettled(sample.values, shape.factors.length > 0);
    }
  }
  const { free, warnings } = diagnose(shape, x, { n, leastVolatility, persistence });
  const isRobust = options.covariance ? options.covariance === 'sandwich' : !shape.student;
  const errors = control.wantsOnlyValue
    ? []
    : standardErrors(likelihood, x, free, { isRobust, spread: unit.spread });
  if (errors === undefined) {
    warnings.push({
      code: 'flat-likelihood',
      message:
        'The data do not tell the parameters apart, so standard errors are left out. ' +
        'A longer series may help.',
      advice: LOWER_ORDERS,
    });
  }
  const estimates: Record<string, Estimate> = {};
  names.forEach((name, i) => {
    if (i === INVERSE_DEGREES && !shape.student) return;
    const error = free.includes(i) ? errors?.[i] : undefined;
    estimates[name] = estimateOf(links[i], parameters[i], error, options.confidence);
  });
  const logLikelihood = -n * (best.value + Math.log(unit.spread));
  return {
    estimates: estimates as Record<'mu' | 'omega' | 'alpha1' | 'beta1', Estimate>,
    warnings,
    details: { logLikelihood, persistence, ...filtered },
  };
}

function leastOf(values: readonly number[]): number {
  let least = Infinity;
  for (let t = 0; t < values.length; t++) if (values[t] < least) least = values[t];
  return least;
}
