import { checkFinite, checkNonNegative, outOfRange } from './arguments.js';

/** Options of {@link findRoot}. */
export interface FindRootOptions {
  /** The absolute error allowed in the root. Default 0: full precision. */
  readonly absoluteTolerance?: number;
}

/** The limits of the search of {@link bracketRoot}; f may be evaluated at them. */
export interface BracketRootOptions {
  /** Default `-Infinity`. */
  readonly lower?: number;
  /** Default `Infinity`. */
  readonly upper?: number;
}

function valueAt(f: (x: number) => number, x: number): number {
  const value = f(x);
  if (Number.isNaN(value)) throw outOfRange(`f(${x})`, 'a number', value);
  return value;
}

/** The step from b to the zero of the inverse parabola through a, b, c; a secant if a is c. */
function interpolatedStep(a: number, b: number, c: number, fa: number, fb: number, fc: number) {
  // Ratios of values cannot underflow or overflow as their products would.
  if (a === c) return (a - b) * (fb / (fb - fa));
  return (
    (a - b) * (fb / (fa - fb)) * (fc / (fa - fc)) + (c - b) * (fb / (fc - fb)) * (fa / (fc - fa))
  );
}

/**
 * A point between `lower` and `upper` where f changes sign, by Brent's method, which always ends.
 * f may take infinite values.
 *
 * @throws RangeError if f has the same sign at both ends, or gives NaN.
 * @example
 * ```ts
 * import { findRoot } from '@paretian/numerics';
 *
 * findRoot((x) => x * x - 2, 0, 2); // 1.4142…
 * ```
 */
export function findRoot(
  f: (x: number) => number,
  lower: number,
  upper: number,
  { absoluteTolerance = 0 }: FindRootOptions = {},
): number {
  checkFinite('lower', lower);
  checkFinite('upper', upper);
  checkNonNegative('absoluteTolerance', absoluteTolerance);
  // As in Brent's book: b is the best point, a the one before, and the root is between b and c.
  let a = lower;
  let fa = valueAt(f, a);
  if (fa === 0) return a;
  let b = upper;
  let fb = valueAt(f, b);
  if (Math.sign(fa) === Math.sign(fb)) {
    throw new RangeError(`f must change sign, but f(${a}) is ${fa} and f(${b}) is ${fb}.`);
  }
  let c = a;
  let fc = fa;
  let step = b - a;
  let earlierStep = step;

  while (true) {
    if (Math.abs(fc) < Math.abs(fb)) {
      a = b;
      fa = fb;
      b = c;
      fb = fc;
      c = a;
      fc = fa;
    }
    const resolution = Math.max(
      Number.EPSILON * Math.abs(b),
      absoluteTolerance / 2,
      Number.MIN_VALUE,
    );
    const toMiddle = c / 2 - b / 2;
    if (fb === 0 || Math.abs(toMiddle) <= resolution) return b;

    const improving = Math.abs(earlierStep) >= resolution && Math.abs(fb) < Math.abs(fa);
    const proposal =
      improving && Number.isFinite(fa) && Number.isFinite(fc)
        ? interpolatedStep(a, b, c, fa, fb, fc)
        : Infinity;
    const share = proposal / toMiddle;
    if (share >= 0 && share < 1.5 && Math.abs(proposal) < Math.abs(earlierStep) / 2) {
      earlierStep = step;
      step = proposal;
    } else {
      earlierStep = step = toMiddle;
    }

    a = b;
    fa = fb;
    b += Math.abs(step) > resolution ? step : Math.sign(toMiddle) * resolution;
    fb = valueAt(f, b);
    if (fb > 0 === fc > 0) {
      c = a;
      fc = fa;
      earlierStep = step = b - a;
    }
  }
}

/**
 * Walks from `start` in the direction of `step`, doubling it each time, until f changes sign.
 * Returns the last two points in ascending order, ready for {@link findRoot}, or `undefined` if
 * the walk meets its limit or a NaN first.
 *
 * @example
 * ```ts
 * import { bracketRoot } from '@paretian/numerics';
 *
 * bracketRoot((x) => x * x - 30, 0, 1); // [3, 7]
 * ```
 */
export function bracketRoot(
  f: (x: number) => number,
  start: number,
  step: number,
  { lower = -Infinity, upper = Infinity }: BracketRootOptions = {},
): [number, number] | undefined {
  checkFinite('start', start);
  if (!Number.isFinite(step) || step === 0) throw outOfRange('step', 'finite and not 0', step);
  if (!(start >= lower && start <= upper)) {
    throw outOfRange('start', `between ${lower} and ${upper}`, start);
  }
  const limit = step > 0 ? Math.min(upper, Number.MAX_VALUE) : Math.max(lower, -Number.MAX_VALUE);
  const startSign = Math.sign(f(start));
  if (Number.isNaN(startSign)) return undefined;
  if (startSign === 0) return [start, start];
  for (let x = start; x !== limit; step *= 2) {
    const next = step > 0 ? Math.min(x + step, limit) : Math.max(x + step, limit);
    const sign = Math.sign(f(next));
    if (Number.isNaN(sign)) return undefined;
    if (sign !== startSign) return step > 0 ? [x, next] : [next, x];
    x = next;
  }
  return undefined;
}
