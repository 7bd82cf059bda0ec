import { type FactorName, isAutoregressive, type Model, type VarianceModel } from './model.js';

/** Which model to fit. Every factor has an order of at least 1. */
export interface Shape {
  readonly student: boolean;
  readonly skewed?: boolean;
  readonly variance?: VarianceModel;
  readonly factors: readonly { name: FactorName; step: number; order: number }[];
}

// The search runs over mu, ln omega, alpha, beta, 1/degreesOfFreedom, and then each factor's partial
// autocorrelations, in which the stationary and invertible means form a box. After them come those
// of gamma, delta and ln xi that the model has.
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
export const MOST_GAMMA = 0.9999;
/** Below this the likelihood has a sharp peak wherever a shock is 0. */
const LEAST_DELTA = 0.5;
const MOST_DELTA = 4;
const MOST_LOG_XI = Math.LN10;

const GAMMA = { name: 'gamma1', lower: -MOST_GAMMA, upper: MOST_GAMMA, plain: 0 };
const DELTA = { name: 'delta', lower: LEAST_DELTA, upper: MOST_DELTA, plain: 2 };
const LOG_XI = { name: 'xi', lower: -MOST_LOG_XI, upper: MOST_LOG_XI, plain: 0 };
const OF_VARIANCE = { garch: [], gjr: [GAMMA], aparch: [GAMMA, DELTA] };

/** The coordinates that symmetric GARCH lacks, each with the value at which it changes nothing. */
export function extrasOf({ variance = 'garch', skewed }: Shape) {
  return skewed ? [...OF_VARIANCE[variance], LOG_XI] : OF_VARIANCE[variance];
}

/** Where the extra coordinates begin, and the index of each: -1 if the model lacks it. */
export function placesOf(shape: Shape) {
  const first = shape.factors.reduce((next, { order }) => next + order, FIRST_PARTIAL);
  const extras = extrasOf(shape);
  const placeOf = (extra: typeof GAMMA) =>
    extras.includes(extra) ? first + extras.indexOf(extra) : -1;
  return { first, gamma: placeOf(GAMMA), delta: placeOf(DELTA), logXi: placeOf(LOG_XI) };
}

export interface Bounds {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export function boundsOf(shape: Shape): Bounds {
  const { student, factors } = shape;
  const extras = extrasOf(shape);
  const partials = factors.flatMap(({ order }) => new Array<number>(order).fill(MOST_PARTIAL));
  const [light, heavy] = student ? [1 / MOST_DEGREES, 1 / LEAST_DEGREES] : [0, 0];
  return {
    lower: [
      -Infinity,
      LEAST_LOG_OMEGA,
      0,
      0,
      light,
      ...partials.map((most) => -most),
      ...extras.map(({ lower }) => lower),
    ],
    upper: [
      Infinity,
      Infinity,
      MOST_ALPHA,
      1,
      heavy,
      ...partials,
      ...extras.map(({ upper }) => upper),
    ],
  };
}

/** The name of the quantity that goes with each coordinate. */
export function namesOf(shape: Shape): string[] {
  const lags = shape.factors.flatMap(({ name, order }) =>
    Array.from({ length: order }, (_, i) => `${name}${i + 1}`),
  );
  return [
    'mu',
    'omega',
    'alpha1',
    'beta1',
    'degreesOfFreedom',
    ...lags,
    ...extrasOf(shape).map(({ name }) => name),
  ];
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
  const { gamma, delta, logXi } = placesOf(shape);
  return {
    mu: x[MU],
    omega: Math.exp(x[LOG_OMEGA]),
    alpha: x[ALPHA],
    beta: x[BETA],
    gamma: gamma < 0 ? 0 : x[gamma],
    delta: delta < 0 ? 2 : x[delta],
    degreesOfFreedom,
    xi: logXi < 0 ? 1 : Math.exp(x[logXi]),
    factors,
  };
}

/** The coordinates, with coefficients in place of partial autocorrelations. */
export function parametersAt(x: readonly number[], shape: Shape): number[] {
  const coefficients = modelAt(x, shape).factors.flatMap((factor) => factor.coefficients);
  return [
    ...x.slice(0, FIRST_PARTIAL),
    ...coefficients,
    ...x.slice(FIRST_PARTIAL + coefficients.length),
  ];
}

/** Row i holds the derivatives of {@link parametersAt} in coordinate i. */
export function jacobianAt(x: readonly number[], shape: Shape): number[][] {
  const { first } = placesOf(shape);
  return x.map((_, i) => {
    if (i < FIRST_PARTIAL || i >= first) return x.map((_, j) => (i === j ? 1 : 0));
    // Coefficients are affine in each partial autocorrelation, so this difference is exact.
    const atZero = parametersAt(x.with(i, 0), shape);
    return parametersAt(x.with(i, 1), shape).map((atOne, j) => atOne - atZero[j]);
  });
}
