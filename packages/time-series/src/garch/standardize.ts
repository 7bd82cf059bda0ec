import { createSample, ParetianError } from '@paretian/core';

/** Omega is in the square of the data's unit, and must be a double. */
const MOST_SPREAD = 1e140;
/** Beyond this many spreads, a square swamps all the others in a sum. */
const MOST_DISTANCE = 1e50;

function median(values: Float64Array): number {
  const sorted = createSample(values).sorted();
  return sorted[(sorted.length - 1) >> 1] / 2 + sorted[sorted.length >> 1] / 2;
}

/**
 * The series about its median, in units of its median distance from there, so that the search is
 * the same in any unit and resolves the calm stretches of a wild series.
 */
export function standardize(series: Float64Array) {
  const center = median(series);
  const distances = series.map((value) => Math.abs(value - center));
  const spread = median(distances) || median(distances.filter((distance) => distance > 0));
  if (!(spread < MOST_SPREAD && spread > 1 / MOST_SPREAD)) {
    throw new ParetianError(
      'limit-exceeded',
      `The data have a spread of ${spread}, and omega, which goes as its square, needs one ` +
        `between ${1 / MOST_SPREAD} and ${MOST_SPREAD}. Change the unit of the data.`,
    );
  }
  const outlier = distances.findIndex((distance) => distance > MOST_DISTANCE * spread);
  if (outlier >= 0) {
    throw new ParetianError(
      'limit-exceeded',
      `Index ${outlier} holds ${series[outlier]}, over ${MOST_DISTANCE} times the typical ` +
        'distance from the median, which no GARCH fit can follow. Check that value.',
    );
  }
  return { center, spread, values: series.map((value) => (value - center) / spread) };
}
