import { climb, likelihoodOf, POLISH, SEARCH, type Summit } from './climb.js';
import { ALPHA, LOCATION, LOG_SCALE, peakOf, withPeakAt, type Model, type Point } from './model.js';
import { misfit } from './misfit.js';
import { indexAbove } from './reduce-sample.js';
import { guessShape, spreadStarts, startWithShape } from './starts.js';

/** Up to this size the likelihood may well have several maxima. */
const SMALL_SAMPLE = 100;
/** Below this alpha the peak is so sharp that each value near it can hold a maximum. */
const SHARP_ALPHA = 0.5;
const NEIGHBOURS = 6;
/** A distance between the fitted and the empirical cdf that calls for more starts. */
const POOR_FIT = 0.04;

/** Whether the climb ran into the floor on alpha, and so found no maximum. */
export function isOnFloor(model: Model, { point }: Summit): boolean {
  return model.pinned[ALPHA] === undefined && point[ALPHA] === model.alphaFloor;
}

/** One climb from a guess by quantiles: the fit for simulations and refits. */
export function quickFit(model: Model): Summit | undefined {
  return climb(model, startWithShape(model, guessShape(model)), SEARCH);
}

/** The outcome of a search from many starts. */
export interface BestSummit extends Summit {
  /** Whether some climb got higher still, but only by running into the floor on alpha. */
  readonly isHigherOnFloor: boolean;
}

/** The highest maximum found from all the starts that the sample calls for, to full precision. */
export function thoroughFit(model: Model): BestSummit | undefined {
  let highest = -Infinity;
  const ascend = (start: Point) => {
    const summit = climb(model, start, SEARCH);
    if (summit && isOnFloor(model, summit)) highest = Math.max(highest, summit.value);
    return summit;
  };
  let best = ascend(startWithShape(model, guessShape(model)));
  if (!best || mayHaveRivals(model, best)) {
    for (const start of spreadStarts(model)) best = higher(model, best, ascend(start));
  }
  if (!best) return undefined;
  best = hopPeaks(model, best, ascend);
  if (!isOnFloor(model, best)) best = climb(model, best.point, POLISH);
  return best && { ...best, isHigherOnFloor: highest > best.value + SEARCH.tolerance };
}

function mayHaveRivals(model: Model, summit: Summit): boolean {
  const { pinned, sorted, parameterization } = model;
  // A pinned scale or S1 location can leave the law a choice of which part of the data to cover.
  if (pinned[LOG_SCALE] !== undefined) return true;
  if (pinned[LOCATION] !== undefined && parameterization === 'S1') return true;
  if (sorted.length <= SMALL_SAMPLE || isOnFloor(model, summit)) return true;
  // So do data with two modes, which no stable law comes near.
  return misfit(model, summit.point) > POOR_FIT;
}

/** Any maximum beats the floor, where the likelihood may be on its way to infinity. */
function higher(model: Model, best: Summit | undefined, other: Summit | undefined) {
  if (!best || !other) return best ?? other;
  if (isOnFloor(model, best) !== isOnFloor(model, other)) {
    return isOnFloor(model, best) ? other : best;
  }
  return other.value > best.value + SEARCH.tolerance ? other : best;
}

/** Tries the peak on the values next to it, until none of them leads to a higher maximum. */
function hopPeaks(
  model: Model,
  start: Summit,
  ascend: (start: Point) => Summit | undefined,
): Summit {
  if (model.pinned[LOCATION] !== undefined) return start;
  const { sorted } = model;
  const likelihood = likelihoodOf(model, SEARCH.span);
  const tried = new Set<number>();
  let best = start;
  for (let from; best !== from && best.point[ALPHA] < SHARP_ALPHA;) {
    from = best;
    const { center, width } = peakOf(from.point);
    const middle = indexAbove(sorted, center);
    for (const value of sorted.subarray(Math.max(middle - NEIGHBOURS, 0), middle + NEIGHBOURS)) {
      if (Math.abs(value - center) < width / 2 || tried.has(value)) continue;
      tried.add(value);
      const point = withPeakAt(from.point, value);
      likelihood.refocus(point);
      // The other parameters can make up for a start that is a little lower.
      if ((likelihood.at(point)?.value ?? -Infinity) < best.value - 3) continue;
      best = higher(model, best, ascend(point)) ?? best;
    }
  }
  return best;
}
