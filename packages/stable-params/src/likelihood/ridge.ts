import { dot, solvePositiveDefinite } from '@paretian/numerics';
import { exitFromNormal, move, SEARCH, stepFrom } from './climb.js';
import type { Evaluation } from './log-likelihood.js';
import { ALPHA, LOCATION, LOG_SCALE, pin, type Model, type Point } from './model.js';
import { submatrix } from './newton-step.js';

/** The profile likelihood of one coordinate near a value, by the parabola of one evaluation. */
export interface Ridge {
  readonly height: number;
  /** How much of `height` is predicted, from moving the other coordinates to their best values. */
  readonly gain: number;
  readonly slope: number;
  /** Minus the second derivative. */
  readonly curvature: number;
  /** Whether the same coordinates are on their limits at another value. */
  isSmoothTo(value: number): boolean;
  /** The predicted best law at another value. */
  pointAt(value: number): Point;
}

/** The ridge through an evaluation whose `coordinate` is `value`, if the parabola has one. */
export function ridgeAt(
  model: Model,
  coordinate: number,
  value: number,
  evaluation: Evaluation,
): Ridge | undefined {
  const { point, gradient, information } = evaluation;
  const held = pin(model, coordinate, value);
  const { change, interior } = stepFrom(held, evaluation);
  // Off the normal law the likelihood rises like a logarithm, which no parabola foretells.
  if (point[ALPHA] === 2 && (change[ALPHA] < 0 || exitFromNormal(held, evaluation)))
    return undefined;
  const solve = (vector: number[]) =>
    interior.length > 0 ? solvePositiveDefinite(submatrix(information, interior), vector) : [];
  const pull = information.map((row) => dot(row, change));
  const coupling = interior.map((i) => information[i][coordinate]);
  const residual = interior.map((i) => gradient[i] - pull[i]);
  const [drift, shortfall] = [solve(coupling), solve(residual)];
  // A step that had to be damped stops short of the top, and would understate the gain.
  if (!drift || !shortfall || dot(residual, shortfall) > SEARCH.tolerance) return undefined;

  const gain = dot(gradient, change) - dot(pull, change) / 2;
  const unit = coordinate === LOCATION ? Math.exp(point[LOG_SCALE]) : 1;
  const stepTo = (to: number) => {
    const shifted = gradient.map((g, i) => g - (information[i][coordinate] * (to - value)) / unit);
    return stepFrom(held, { ...evaluation, gradient: shifted });
  };
  return {
    height: evaluation.value + gain,
    gain,
    slope: (gradient[coordinate] - pull[coordinate]) / unit,
    curvature: (information[coordinate][coordinate] - dot(coupling, drift)) / unit / unit,
    isSmoothTo: (to) => stepTo(to).interior.join() === interior.join(),
    pointAt(to) {
      const step = stepTo(to).change.with(coordinate, (to - value) / unit);
      return move(pin(model, coordinate, to), point, step, 1);
    },
  };
}
