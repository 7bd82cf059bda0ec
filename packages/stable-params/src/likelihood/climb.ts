import { evaluate, type Evaluation } from './log-likelihood.js';
import {
  ALPHA,
  BETA,
  chartAt,
  COORDINATES,
  LOCATION,
  locationGap,
  LOG_SCALE,
  peakOf,
  withPinned,
  type Model,
  type Point,
} from './model.js';
import { newtonStep } from './newton-step.js';
import { reduceData, type ReducedSample } from './reduce-sample.js';

const MAX_STEPS = 150;

/** How exactly to climb. */
export interface Precision {
  /** The width of the panels of the reduced sample. */
  readonly span: number;
  /** The climb ends with a step whose squared length, in standard errors, is less than this. */
  readonly tolerance: number;
}

/** Enough for any statistical use. */
export const SEARCH: Precision = { span: 0.8, tolerance: 1e-3 };
/** For the digits that are reported. */
export const POLISH: Precision = { span: 0.2, tolerance: 1e-6 };

/** A local maximum. */
export interface Summit {
  readonly point: Point;
  readonly value: number;
  /** The derivatives, one negligible step before `point`. */
  readonly evaluation: Evaluation;
}

/** The likelihood, on a reduced sample that is made anew when the law's peak has left it behind. */
export function likelihoodOf(model: Model, span: number) {
  let focus = { center: NaN, width: NaN };
  let sample: ReducedSample;
  return {
    /** Makes the reduced sample suit this point, and tells whether that changed it. */
    refocus(point: Point): boolean {
      const peak = peakOf(point);
      const drift = Math.abs(peak.center - focus.center);
      if (drift < 0.3 * peak.width && focus.width < 1.4 * peak.width) return false;
      focus = peak;
      sample = model.weighted ?? reduceData(model, peak, span);
      return true;
    },
    at: (point: Point) => evaluate(model, sample, point),
  };
}

/** Newton's method from `start` to a local maximum; `undefined` if it reaches none. */
export function climb(model: Model, start: Point, precision: Precision): Summit | undefined {
  const likelihood = likelihoodOf(model, precision.span);
  let point = withPinned(model, start);
  let current: Evaluation | undefined;

  for (let count = 0; count < MAX_STEPS; count++) {
    model.checkpoint();
    if (likelihood.refocus(point) || !current) current = likelihood.at(point);
    if (!current) return undefined;
    const { change, slope } = stepFrom(model, current);

    if (slope < precision.tolerance) {
      const exit = exitFromNormal(model, current);
      point = exit ?? move(model, point, change, 1);
      if (!exit) return { point, value: current.value + slope / 2, evaluation: current };
      current = undefined;
      continue;
    }

    const from: Evaluation = current;
    for (let length = 1; current === from; length /= 3) {
      // A gain this small is lost in the error of the sum.
      if (length * slope < 1e-9) {
        return slope < 1e-2 ? { point, value: from.value, evaluation: from } : undefined;
      }
      const trial = likelihood.at(move(model, point, change, length));
      if (trial && trial.value > from.value + 1e-4 * length * slope) current = trial;
    }
    point = current.point;
  }
  return undefined;
}

/** Newton's step in the coordinates that the model leaves free, and those of them off their limits. */
export function stepFrom(model: Model, evaluation: Evaluation) {
  const [alpha, beta, logScale] = evaluation.point;
  const free = COORDINATES.filter(
    (i) => model.pinned[i] === undefined && !(i === BETA && alpha === 2),
  );
  // A step stays within the parameter space, and within the range where the model can be trusted.
  const far = 2 + Math.abs(evaluation.point[LOCATION]) * Math.exp(-logScale);
  const least = [
    Math.max(model.alphaFloor - alpha, -alpha / 4),
    Math.max(-1 - beta, -0.7),
    -1,
    -far,
  ];
  const most = [Math.min(2 - alpha, alpha / 4), Math.min(1 - beta, 0.7), 1, far];
  const { change, slope } = newtonStep(evaluation, free, least, most);
  return {
    change,
    slope,
    interior: free.filter((i) => least[i] < change[i] && change[i] < most[i]),
  };
}

/** The point `length` of the way along a step, with the held values put in. */
export function move(model: Model, point: Point, change: readonly number[], length: number): Point {
  const scale = Math.exp(point[LOG_SCALE]);
  const moved = point.map((value, i) => value + length * change[i] * (i === LOCATION ? scale : 1));
  // A step onto a boundary must not miss it by a rounding.
  const onto = (value: number, bound: number) => (Math.abs(value - bound) < 1e-14 ? bound : value);
  moved[ALPHA] = onto(onto(moved[ALPHA], 2), model.alphaFloor);
  moved[BETA] = onto(onto(moved[BETA], 1), -1);
  const chart = chartAt(model, point);
  moved[LOCATION] += locationGap(model, moved, chart) - locationGap(model, point, chart);
  return withPinned(model, moved);
}

/**
 * At α = 2 beta has no effect, but the slope in alpha is linear in it. So the normal law is a
 * maximum only if the slope points outwards at both β = 1 and β = −1; if not, go on from there.
 */
export function exitFromNormal(model: Model, { point, gradient, information }: Evaluation) {
  if (point[ALPHA] !== 2 || (model.pinned[ALPHA] ?? model.pinned[BETA]) !== undefined) return;
  const beta = information[ALPHA][BETA] > 0 ? 1 : -1;
  const slope = gradient[ALPHA] - information[ALPHA][BETA] * (beta - point[BETA]);
  return slope < 0 && beta !== point[BETA] ? point.with(BETA, beta) : undefined;
}
