import { medianOfSorted, ParetianError, type Sample } from '@paretian/core';
import type { Unit } from './estimates.js';

/** Omega is in the square of the data's unit, and must be a double. */
const MOST_SPREAD = 1e140;
/** Beyond this many spreads, a square swamps all the others in a sum. */
const MOST_DISTANCE = 1e50;

/** The distances of sorted values from a center, ascending: the greatest is at one of the ends. */
function sortedDistances(sorted: ArrayLike<number>, center: number): Float64Array {
  const distances = new Float64Array(sorted.length);
  for (let low = 0, high = sorted.length - 1; low <= high;) {
    const below = Math.abs(sorted[low] - center);
    const above = Math.abs(sorted[high] - center);
    distances[high - low] = Math.max(below, above);
    if (below > above) low++;
    else high--;
  }
  return distances;
}

/**
 * The series about its median, in units of its median distance from there, so that the search is
 * the same in any unit and resolves the calm stretches of a wild series.
 */
export function standardize(sample: Sample) {
  const series = sample.values;
  const center = medianOfSorted(sample.sorted());
  const distances = sortedDistances(sample.sorted(), center);
  const spread =
    medianOfSorted(distances) || medianOfSorted(distances.filter((distance) => distance > 0));
  if (!(spread < MOST_SPREAD && spread > 1 / MOST_SPREAD)) {
    throw new ParetianError(
      'limit-exceeded',
      `The data have a spread of ${spread}, and omega, which goes as its square, needs one ` +
        `between ${1 / MOST_SPREAD} and ${MOST_SPREAD}. Change the unit of the data.`,
    );
  }
  if (distances[distances.length - 1] > MOST_DISTANCE * spread) {
    const outlier = series.findIndex((value) => Math.abs(value - center) > MOST_DISTANCE * spread);
    throw new ParetianError(
      'limit-exceeded',
      `Index ${outlier} holds ${series[outlier]}, over ${MOST_DISTANCE} times the typical ` +
        'distance from the median, which no GARCH fit can follow. Check that value.',
    );
  }
  return { center, spread, values: inUnit(series, { center, spread }) };
}

export function inUnit(series: Float64Array, { center, spread }: Unit): Float64Array {
  const values = new Float64Array(series.length);
  for (let t = 0; t < values.length; t++) values[t] = (series[t] - center) / spread;
  return values;
}
