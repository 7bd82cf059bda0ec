import type { Control, LikelihoodDerivatives, ParameterValues } from '@paretian/core';
import type { Point } from './climb.js';
import type { Problem } from './problem.js';
import { numberParameters } from './start.js';
import type { Terms } from './terms.js';

/** Outside these sizes of a parameter's step, its second derivatives may underflow or overflow. */
const [SHORTEST, LONGEST] = [1e-120, 1e120];
/** The step of the difference that gives the bend of a coordinate. */
const NUDGE = 1e-5;

export const isExact = ({ censored, bins, truncation }: Terms) =>
  censored.values.length + bins.length + truncation.values.length === 0;

/** The same problem, on the family's own derivatives if it has them and all values are exact. */
export function withDerivatives(
  problem: Problem,
  start: ParameterValues,
  terms: Terms,
  control: Control,
): Problem {
  const { family, box } = problem;
  const { exact } = terms;
  const evaluate = isExact(terms) ? family.derivatives?.(exact.values, exact.counts) : undefined;
  if (!evaluate) return problem;
  const names = numberParameters(family).map(([name]) => name);
  const places = box.map(({ name }) => names.indexOf(name));

  const compute = (point: Point): LikelihoodDerivatives | undefined => {
    control.signal?.throwIfAborted();
    if (box.some(({ least, most }, i) => point[i] < least || point[i] > most)) return undefined;
    const slopes = box.map((coordinate, i) => coordinate.slopeAt(point[i]));
    if (!slopes.every((slope) => slope > SHORTEST && slope < LONGEST)) return undefined;
    const parameters = { ...start };
    box.forEach((coordinate, i) => (parameters[coordinate.name] = coordinate.valueAt(point[i])));
    const own = evaluate(parameters);
    if (!own) return undefined;
    const gradient = places.map((place, i) => own.gradient[place] * slopes[i]);
    if (!Number.isFinite(own.value) || !gradient.every(Number.isFinite)) return undefined;
    const hessian = places.map((place, i) => {
      const row = places.map((other, j) => own.hessian[place][other] * slopes[i] * slopes[j]);
      const bend = box[i].slopeAt(point[i] + NUDGE) - box[i].slopeAt(point[i] - NUDGE);
      row[i] += (own.gradient[place] * bend) / (2 * NUDGE);
      return row;
    });
    const isFinite = hessian.every((row) => row.every(Number.isFinite));
    return isFinite ? { value: own.value, gradient, hessian } : undefined;
  };

  // One pass over the data gives a value and its derivatives, which are asked for in turn.
  const known = new WeakMap<Point, LikelihoodDerivatives | undefined>();
  function derivativesAt(point: Point) {
    if (!known.has(point)) known.set(point, compute(point));
    return known.get(point);
  }
  return {
    ...problem,
    derivativesAt,
    at: (point) => derivativesAt(point)?.value ?? problem.at(point),
  };
}
