import type { Control } from '@paretian/core';
import { dot, type Matrix, minimize, type Minimum } from '@paretian/numerics';
import {
  ALPHA,
  type Bounds,
  boundsOf,
  FIRST_PARTIAL,
  jacobianAt,
  modelAt,
  MOST_GAMMA,
  MU,
  placesOf,
} from './coordinates.js';
import type { Likelihood } from './likelihood.js';
import { isOneSided } from './model.js';
import { productsOf } from './recursions.js';
import { better, descendFinely } from './search.js';

/** Keeps the curvature positive definite along a coordinate that the data say nothing of. */
const RIDGE = 1e-6;
/** A one-sided fit is tried again with this ratio of the two sides' weights, */
const INNER_RATIO = 0.01;
/** unless that start is lower by this much log-likelihood. */
const MOST_LOSS = 0.1;

/** The mean outer product of the scores, which near a maximum is close to the Hessian. */
export function informationAt(likelihood: Likelihood, x: readonly number[]): Matrix {
  const products = productsOf(likelihood.scoresAt(x, true));
  const jacobian = jacobianAt(x, likelihood.shape);
  return jacobian.map((row, i) => {
    const weighted = products.map((product) => dot(product, row) / likelihood.values.length);
    return jacobian.map((other, j) => dot(other, weighted) + (i === j ? RIDGE : 0));
  });
}

/** The maximum of the likelihood that lies uphill of a start, found with a guess at the curvature. */
export function climb(
  likelihood: Likelihood,
  start: readonly number[],
  control: Control,
  guess: Matrix = informationAt(likelihood, start),
  bounds: Bounds = boundsOf(likelihood.shape),
): Minimum {
  const { first, gamma, delta } = placesOf(likelihood.shape);
  const cost = (x: number[]) => {
    control.signal?.throwIfAborted();
    return likelihood.cost(x);
  };
  const gradient = (x: number[]) => likelihood.gradient(x);
  const descend = (from: readonly number[], curvature: Matrix | undefined, box = bounds) =>
    minimize(cost, from, { ...box, gradient, curvature });
  const settle = (from: readonly number[], curvature: Matrix | undefined) => {
    const found = descend(from, curvature);
    if (found.converged) return found;
    if (delta < 0) return descendFinely(likelihood, found.x, bounds, control);
    // Under a power near 1 or less, the maximum may lie on a crease, where a shock is 0.
    const hold = (bound: number, i: number) =>
      i === MU || (i >= FIRST_PARTIAL && i < first) ? found.x[i] : bound;
    const box = { lower: bounds.lower.map(hold), upper: bounds.upper.map(hold) };
    const held = descend(found.x, informationAt(likelihood, found.x), box);
    return held.converged ? held : descendFinely(likelihood, held.x, box, control);
  };

  const found = settle(start, guess);
  const { x } = found;
  const model = modelAt(x, likelihood.shape);
  if (!isOneSided(model)) return found;
  // The weight of the weaker side is flat in gamma at a bound, which can hold a search there.
  const root = INNER_RATIO ** (1 / model.delta);
  const size = Math.min(MOST_GAMMA, (1 - root) / (1 + root));
  const alpha = x[ALPHA] * ((1 + Math.abs(x[gamma])) / (1 + size)) ** model.delta;
  const inner = x.with(gamma, Math.sign(x[gamma]) * size).with(ALPHA, alpha);
  if (!(likelihood.values.length * (cost(inner) - found.value) < MOST_LOSS)) return found;
  return better(found, settle(inner, informationAt(likelihood, inner)));
}
