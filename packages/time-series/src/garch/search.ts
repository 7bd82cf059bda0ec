import type { Control } from '@paretian/core';
import { minimize, type Minimum } from '@paretian/numerics';
import { ALPHA, BETA, type Bounds, boundsOf, FIRST_PARTIAL, LOG_OMEGA } from './coordinates.js';
import type { Likelihood } from './likelihood.js';
import { meanSquare } from './recursions.js';

/** Typical, long and short memory: where clustering is weak, each can hold a local maximum. */
const VARIANCE_STARTS = [
  { alpha: 0.1, beta: 0.8 },
  { alpha: 0.02, beta: 0.97 },
  { alpha: 0.2, beta: 0.1 },
];
/** Equal AR and MA factors cancel, and maxima lie towards both ends of that ridge. */
const RIDGE_STARTS = [0.9, -0.9];
export const START_DEGREES = 8;
const NEARBY = 0.3;
/** A later start must gain more than rounding, so that the choice does not depend on the unit. */
const LEAST_GAIN = 1e-10;

/** The maxima of a symmetric model that the starts lead to. The best is first, converged or not. */
export function search(likelihood: Likelihood, control: Control): Minimum[] {
  const bounds = boundsOf(likelihood.shape);
  const maxima: Minimum[] = [];
  const descend = (start: readonly number[], box: Bounds = bounds) => {
    const known = box === bounds ? maxima : [];
    const found = descendIn(1, likelihood, start, box, control, known);
    if (found.converged) {
      if (!known.some((other) => isBelow(other, found.x, found.value))) known.push(found);
      return found;
    }
    return descendFinely(likelihood, found.x, box, control);
  };

  const noLags = bounds.lower.slice(FIRST_PARTIAL).fill(0);
  let best = varianceStarts(likelihood)
    .map((start) => descend([...start, 1 / START_DEGREES, ...noLags]))
    .reduce(better);
  for (const [ar, ma] of ridges(likelihood)) {
    const from = best.x;
    best = RIDGE_STARTS.map((r) => descend(from.with(ar, r).with(ma, r))).reduce(better, best);
  }

  if (best.x[ALPHA] === 0) {
    // Without alpha, beta only shapes the decay of the starting value: fit a constant variance.
    const upper = bounds.upper.with(ALPHA, 0).with(BETA, 0);
    best = descend(best.x.with(LOG_OMEGA, Math.log(typicalVariance(likelihood))), {
      ...bounds,
      upper,
    });
  }
  return distinct(best, maxima);
}

/** A robust fit follows the bulk of the data, whose spread is 1. */
function typicalVariance({ shape, values }: Likelihood): number {
  return shape.student ? 2 : meanSquare(values);
}

/** Starts for the coordinates up to beta. */
export function varianceStarts(likelihood: Likelihood): number[][] {
  const variance = typicalVariance(likelihood);
  return VARIANCE_STARTS.map(({ alpha, beta }) => [
    0,
    Math.log(variance * (1 - alpha - beta)),
    alpha,
    beta,
  ]);
}

/** The best maximum, and after it each other one once. */
export function distinct(best: Minimum, maxima: readonly Minimum[]): Minimum[] {
  const kept = [best];
  for (const { x, value, ...rest } of maxima) {
    const isNew = !kept.some(
      (other) => Math.abs(other.value - value) < LEAST_GAIN || isBelow(other, x, value),
    );
    if (rest.converged && x[ALPHA] > 0 && isNew) kept.push({ x, value, ...rest });
  }
  return kept;
}

/** A second try, since a gross outlier gives the likelihood features at an alpha of 1/outlier². */
export function descendFinely(
  likelihood: Likelihood,
  x: readonly number[],
  box: Bounds,
  control: Control,
): Minimum {
  const { values } = likelihood;
  const alphaUnit = Math.max(x[ALPHA], 1 / (meanSquare(values) * values.length));
  return descendIn(2 ** Math.round(Math.log2(alphaUnit)), likelihood, x, box, control);
}

/** One local search, with alpha measured in a unit that is a power of 2, so that bounds stay exact. */
function descendIn(
  alphaUnit: number,
  likelihood: Likelihood,
  start: readonly number[],
  { lower, upper }: Bounds,
  { signal }: Control,
  known: readonly Minimum[] = [],
): Minimum {
  const times = (x: number[]) => (alphaUnit === 1 ? x : x.with(ALPHA, x[ALPHA] * alphaUnit));
  const over = (x: readonly number[]) => x.with(ALPHA, x[ALPHA] / alphaUnit);
  let value = Infinity;
  const cost = (x: number[]) => {
    signal?.throwIfAborted();
    return (value = likelihood.cost(times(x)));
  };
  // A zero gradient ends a search that is only climbing a known maximum again.
  const gradient = (x: number[]) =>
    known.some((other) => isBelow(other, times(x), value))
      ? x.map(() => 0)
      : times(likelihood.gradient(times(x)));
  const found = minimize(cost, over(start), { lower, upper: over(upper), gradient });
  return { ...found, x: times(found.x) };
}

/** Whether a point lies just under a known maximum. */
function isBelow(maximum: Minimum, x: readonly number[], value: number): boolean {
  const scaleOf = (at: number, i: number) => {
    if (i === ALPHA) return at;
    return i === BETA || i >= FIRST_PARTIAL ? 1 - Math.abs(at) : 1;
  };
  return (
    value >= maximum.value &&
    maximum.x.every((at, i) => Math.abs(x[i] - at) <= NEARBY * scaleOf(at, i))
  );
}

export function better(best: Minimum, other: Minimum): Minimum {
  if (best.converged !== other.converged) return best.converged ? best : other;
  return other.value < best.value - LEAST_GAIN ? other : best;
}

/** The first coordinates of each AR factor and of the MA factor that could cancel it. */
export function ridges({ shape: { factors } }: Likelihood): [number, number][] {
  let next = FIRST_PARTIAL;
  return factors.flatMap(({ step, order }, i): [number, number][] => {
    next += order;
    return factors.at(i + 1)?.step === step ? [[next - order, next]] : [];
  });
}
