import { profileBound } from '@paretian/fitting';
import { normalQuantile } from '@paretian/numerics';
import { climb, likelihoodOf, SEARCH, type Summit } from './climb.js';
import {
  ALPHA,
  BETA,
  chartAt,
  LOCATION,
  locationGap,
  LOG_SCALE,
  pin,
  type Model,
  type Point,
} from './model.js';
import { ridgeAt, type Ridge } from './ridge.js';
import { quickFit, thoroughFit } from './search.js';

/** The last step is not checked. It is under this many standard errors, and its error is cubic. */
const LAST_STEP = 0.12;
/** The most log-likelihood that may be predicted, not computed: on the way, and at the end. */
const ROUGH_GAIN = 0.3;
const FINE_GAIN = 0.01;

const knownBounds = /* @__PURE__ */ new WeakMap<Summit, Map<string, number>>();

/**
 * Walks one coordinate from the maximum towards `limit`, maximising over the others, and returns
 * where twice the drop in log-likelihood reaches the chi-square quantile; `limit` if it never does.
 * The location is that of the model's parameterization.
 */
export function coordinateBound(
  model: Model,
  summit: Summit,
  coordinate: number,
  limit: number,
  confidence: number,
): number {
  const known = knownBounds.get(summit) ?? new Map<string, number>();
  const key = [
    coordinate,
    limit,
    confidence,
    coordinate === LOCATION && model.parameterization,
  ].join();
  const bound = known.get(key) ?? walkToBound(model, summit, coordinate, limit, confidence);
  knownBounds.set(summit, known.set(key, bound));
  return bound;
}

/**
 * Newton's method on the bound and the other coordinates at once, which as a rule needs one or two
 * evaluations. A full climb takes over where a parabola is no guide.
 */
function walkToBound(
  model: Model,
  summit: Summit,
  coordinate: number,
  limit: number,
  confidence: number,
): number {
  const valueOf = (point: Point) =>
    point[coordinate] -
    (coordinate === LOCATION ? locationGap(model, point, model.parameterization) : 0);
  const estimate = valueOf(summit.point);
  if (estimate === limit) return limit;
  const critical = -normalQuantile((1 - confidence) / 2);
  const target = summit.value - (critical * critical) / 2;
  const charted = coordinate === LOCATION ? pin(model, LOCATION, estimate) : model;
  const likelihood = likelihoodOf(charted, SEARCH.span);
  const ridgeThrough = (point: Point) => {
    likelihood.refocus(point);
    const evaluation = likelihood.at(point);
    return evaluation && ridgeAt(model, coordinate, valueOf(point), evaluation);
  };

  const { evaluation } = summit;
  const hasDerivatives = chartAt(charted, summit.point) === chartAt(model, evaluation.point);
  let ridge = hasDerivatives
    ? ridgeAt(model, coordinate, valueOf(evaluation.point), evaluation)
    : ridgeThrough(summit.point);
  let lastInside = summit.point;
  const unit = coordinate === LOCATION ? Math.exp(summit.point[LOG_SCALE]) : 1;
  const firstStep = (unit * critical) / Math.sqrt(model.sorted.length);

  function profile(value: number) {
    model.checkpoint();
    const start = ridge?.pointAt(value);
    ridge = start && ridgeThrough(start);
    let best = ridge && start && { point: start, value: ridge.height };
    // A prediction must leave no doubt on which side of the bound the value lies.
    if (
      !ridge ||
      ridge.gain > Math.min(ROUGH_GAIN, Math.max(Math.abs(ridge.height - target), FINE_GAIN))
    ) {
      const found = climbFrom(pin(model, coordinate, value), start, lastInside);
      ridge = found && ridgeThrough(found.point);
      best = found;
    }
    if (best && best.value > target) lastInside = best.point;
    // Next to alpha = 2 the likelihood changes too fast for its derivatives there to be of use.
    if (coordinate === ALPHA && value === 2) ridge = undefined;
    return { logLikelihood: best?.value ?? -Infinity, parabola: parabolaOf(ridge) };
  }
  const tolerance = LAST_STEP * critical * Math.min(critical, 1);
  const newton = { parabola: parabolaOf(ridge), tolerance, resolution: 1e-3 };
  return profileBound({ from: estimate, limit, cutoff: target, step: firstStep, profile, newton });
}

const parabolaOf = (ridge: Ridge | undefined) =>
  ridge && { ...ridge, holdsTo: (to: number) => ridge.gain < FINE_GAIN && ridge.isSmoothTo(to) };

/** The maximum of a model, from a predicted start or else from the law of a nearby maximum. */
export function climbFrom(
  model: Model,
  predicted: Point | undefined,
  nearby: Point,
): Summit | undefined {
  // The normal law says nothing of beta, and a symmetric law has no light tail to leave data out of.
  const start = nearby[ALPHA] === 2 ? nearby.with(BETA, 0) : nearby;
  return (
    (predicted && climb(model, predicted, SEARCH)) ??
    climb(model, start, SEARCH) ??
    quickFit(model) ??
    thoroughFit(model)
  );
}
