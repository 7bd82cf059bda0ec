import { climb, likelihoodOf, POLISH, SEARCH, type Summit } from './climb.js';
import {
  ALPHA,
  BETA,
  LOCATION,
  LOG_SCALE,
  peakOf,
  withPeakAt,
  type Model,
  type Point,
} from './model.js';
import { indexAbove } from './reduce-sample.js';
import { guessShape, startOnData, startWithShape } from './starts.js';

/** Up to this size the likelihood may well have several maxima. */
const SMALL_SAMPLE = 100;
/** Below this alpha the peak is so sharp that each value near it can hold a maximum. */
const SHARP_ALPHA = 0.5;
const NEIGHBOURS = 6;

/** Whether the climb ran into the floor on alpha, and so found no maximum. */
export function isOnFloor(model: Model, { point }: Summit): boolean {
  return model.pinned[ALPHA] === undefined && point[ALPHA] === model.alphaFloor;
}

/** One climb from a guess by quantiles: the fit for simulations and refits. */
export function quickFit(model: Model): Summit | undefined {
  return climb(model, startWithShape(model, guessShape(model)), SEARCH);
}

/** The highest maximum found from all the starts that the sample calls for, to full precision. */
export function thoroughFit(model: Model): Summit | undefined {
  let best = quickFit(model);
  const { pinned, sorted } = model;
  const location = model.parameterization === 'S1' ? pinned[LOCATION] : undefined;
  const starts: Point[] = [];
  // A pinned scale or S1 location can leave the law a choice of which part of the data to cover.
  const isConfined = (pinned[LOG_SCALE] ?? location) !== undefined;
  if (!best || isOnFloor(model, best) || isConfined || sorted.length <= SMALL_SAMPLE) {
    const alphas = pinned[ALPHA] === undefined ? [0.5, 0.9, 1.1, 1.7] : [pinned[ALPHA]];
    const betas = pinned[BETA] === undefined ? [-0.8, 0.8] : [pinned[BETA]];
    for (const alpha of alphas) {
      for (const beta of betas) starts.push(startWithShape(model, [alpha, beta]));
      if (location !== undefined && betas.length > 1)
        starts.push(startOnData(model, alpha, location));
    }
  }
  for (const start of starts) best = higher(model, best, climb(model, start, SEARCH));
  if (!best) return undefined;
  best = hopPeaks(model, best);
  return isOnFloor(model, best) ? best : climb(model, best.point, POLISH);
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
function hopPeaks(model: Model, start: Summit): Summit {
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
      best = higher(model, best, climb(model, point, SEARCH)) ?? best;
    }
  }
  return best;
}
