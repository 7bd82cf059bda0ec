import { type Advice, type Warning } from '@paretian/core';
import {
  ALPHA,
  BETA,
  boundsOf,
  FIRST_PARTIAL,
  INVERSE_DEGREES,
  LOG_OMEGA,
  modelAt,
  namesOf,
  placesOf,
  type Shape,
} from './coordinates.js';
import { LOWER_ORDERS } from './lower-orders.js';
import { isOneSided } from './model.js';

/** Under this share of the least variance, omega is zero in all but name. */
const NEGLIGIBLE_OMEGA = 1e-5;
const RELIABLE_SIZE = 250;

const brief = (value: number) => Number(value.toPrecision(4));

/** Which coordinates of a fit are inside their range, and what its user should know. */
export function diagnose(
  shape: Shape,
  x: readonly number[],
  { n, leastVolatility, persistence }: { n: number; leastVolatility: number; persistence: number },
) {
  const { lower, upper } = boundsOf(shape);
  const { omega, alpha, beta, gamma, delta, degreesOfFreedom } = modelAt(x, shape);
  const names = namesOf(shape);
  const places = placesOf(shape);
  const omegaVanishes = omega < NEGLIGIBLE_OMEGA * leastVolatility ** delta;
  const isHeld = (i: number) =>
    x[i] === lower[i] ||
    x[i] === upper[i] ||
    (i === places.gamma && isOneSided({ gamma, delta })) ||
    (alpha === 0 && (i === places.gamma || i === places.delta)) ||
    (i === LOG_OMEGA && omegaVanishes);
  const warnings: Warning[] = [];
  const warn = (code: string, message: string, advice?: readonly Advice[]) =>
    warnings.push({ code, message, advice });
  const onEdge = (i: number, meaning: string, advice?: readonly Advice[]) => {
    if (i < 0 || !isHeld(i)) return;
    warn(
      'boundary',
      `${names[i]} is at the edge of its range, with no standard error: ${meaning}`,
      advice,
    );
  };

  if (alpha === 0) {
    warn(
      'no-clustering',
      'The best fit has alpha1 = 0, where beta1 has no meaning, so the variance is fitted as a ' +
        'constant. Either the series does not cluster, or an outlier hides it from a normal fit.',
    );
  } else {
    onEdge(LOG_OMEGA, 'the variance has no floor. Look for a trend or runs of one value.');
    onEdge(ALPHA, 'a few shocks drive the fit. Look for outliers.');
    onEdge(BETA, beta === 0 ? 'only the last shock matters.' : 'no shock is ever forgotten.');
    onEdge(
      places.gamma,
      gamma > 0
        ? 'only negative shocks raise the volatility, as is common in the returns of stock indices.'
        : 'only positive shocks raise the volatility, as is common in the losses of stock indices.',
    );
    onEdge(places.delta, 'the data do not settle the power.', [
      { option: 'variance', value: 'gjr', text: "Try variance 'gjr'." },
    ]);
  }
  if (shape.student) {
    onEdge(
      INVERSE_DEGREES,
      degreesOfFreedom > 3
        ? 'the residuals are no heavier than normal.'
        : 'the residuals may have no variance, and then the volatility is only a scale.',
      degreesOfFreedom > 3
        ? [{ option: 'innovations', value: 'normal', text: "Try innovations 'normal'." }]
        : [],
    );
  }
  onEdge(
    places.logXi,
    'nearly all residuals lie on one side of their mode. Fit returns, not sizes.',
  );
  let next = FIRST_PARTIAL;
  const held = new Set([...x.keys()].filter(isHeld));
  for (const { name, order } of shape.factors) {
    const own = Array.from({ length: order }, () => next++);
    if (!own.some(isHeld)) continue;
    for (const i of own) held.add(i);
    warn(
      'unit-root',
      `The ${name} part of the mean has a unit root, and no standard errors. Fit returns rather ` +
        'than prices. AR and MA terms that are not needed also cancel there.',
      LOWER_ORDERS,
    );
  }
  if (persistence >= 1) {
    const name = places.gamma < 0 ? 'alpha1 + beta1' : 'The persistence';
    warn(
      'non-stationary',
      `${name} is ${brief(persistence)}, not below 1, so the model has no long-run ` +
        'variance. The next step can still be forecast. Look for a break or a trend in the data.',
    );
  }
  if (n < RELIABLE_SIZE) {
    warn(
      'small-sample',
      `On ${n} values GARCH estimates are biased and their intervals rough. ` +
        `Use ${RELIABLE_SIZE} or more if you can.`,
    );
  }
  return { free: [...x.keys()].filter((i) => !held.has(i)), warnings };
}
