import { type FactorName, isAutoregressive, type Model } from './model.js';

/** Which model to fit. Every factor has an order of at least 1. */
export interface Shape {
  readonly student: boolean;
  readonly factors: readonly { name: FactorName; step: number; order: number }[];
}

// The search runs over mu, ln omega, alpha, beta, 1/degreesOfFreedom, and then each factor's partial
// autocorrelations, in which the stationary and invertible means form a box.
export const MU = 0;
export const LOG_OMEGA = 1;
export const ALPHA = 2;
export const BETA = 3;
export const INVERSE_DEGREES = 4;
export const FIRST_PARTIAL = 5;

const LEAST_LOG_OMEGA = -40;
const MOST_ALPHA = 5;
const LEAST_DEGREES = 2.05;
const MOST_DEGREES = 500;
const MOST_PARTIAL = 0.9999;

export interface Bounds {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export function boundsOf({ student, factors }: Shape): Bounds {
  const partials = factors.flatMap(({ order }) => new Array<number>(order).fill(MOST_PARTIAL));
  const [light, heavy] = student ? [1 / MOST_DEGREES, 1 / LEAST_DEGREES] : [0, 0];
  return {
    lower: [-Infinity, LEAST_LOG_OMEGA, 0, 0, light, ...partials.map((most) => -most)],
    upper: [Infinity, Infinity, MOST_ALPHA, 1, heavy, ...partials],
  };
}

/** The name of the quantity that goes with each coordinate. */
export function namesOf({ factors }: Shape): string[] {
  const lags = factors.flatMap(({ name, order }) =>
    Array.from({ length: order }, (_, i) => `${name}${i + 1}`),
  );
  return ['mu', 'omega', 'alpha1', 'beta1', 'degreesOfFreedom', ...lags];
}

/** The Durbin-Levinson recursion, from partial autocorrelations to coefficients. */
function coefficientsOf(partials: readonly number[], name: FactorName): number[] {
  const coefficients = partials.reduce<number[]>(
    (known, partial, k) => [...known.map((c, j) => c - partial * known[k - 1 - j]), partial],
    [],
  );
  return isAutoregressive(name) ? coefficients : coefficients.map((c) => -c);
}

export function modelAt(x: readonly number[], shape: Shape): Model {
  let next = FIRST_PARTIAL;
  const factors = shape.factors.map(({ name, step, order }) => {
    const partials = x.slice(next, (next += order));
    return { name, step, coefficients: coefficientsOf(partials, name) };
  });
  const degreesOfFreedom = shape.student ? 1 / x[INVERSE_DEGREES] : Infinity;
  return {
    mu: x[MU],
    omega: Math.exp(x[LOG_OMEGA]),
    alpha: x[ALPHA],
    beta: x[BETA],
    degreesOfFreedom,
    factors,
  };
}

/** The coordinates, with coefficients in place of partial autocorrelations. */
export function parametersAt(x: readonly number[], shape: Shape): number[] {
  const coefficients = modelAt(x, shape).factors.flatMap((factor) => factor.coefficients);
  return [...x.slice(0, FIRST_PARTIAL), ...coefficients];
}

/** Row i holds the derivatives of {@link parametersAt} in coordinate i. */
export function jacobianAt(x: readonly number[], shape: Shape): number[][] {
  return x.map((_, i) => {
    if (i < FIRST_PARTIAL) return x.map((_, j) => (i === j ? 1 : 0));
    // Coefficients are affine in each partial autocorrelation, so this difference is exact.
    const atZero = parametersAt(x.with(i, 0), shape);
    return parametersAt(x.with(i, 1), shape).map((atOne, j) => atOne - atZero[j]);
  });
}
