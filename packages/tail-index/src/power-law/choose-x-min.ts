import { logRatio, ParetianError } from '@paretian/core';
import { logScaledHurwitzZeta } from '@paretian/numerics';
import { fitFrom, logNormalizer, type PowerLawFit } from './fit.js';
import type { Frequencies } from './frequencies.js';

/** A fit with its Kolmogorov-Smirnov distance from the tail. */
export interface MeasuredFit extends PowerLawFit {
  readonly distance: number;
}

/** A first pass over so many candidates finds a distance that rules out most of the rest. */
const FIRST_PASS = 16;

/**
 * The greatest gap between the fitted and the empirical distribution function, and its row. It
 * stops once the gap passes `limit`, and looks first at the row `suspect`.
 */
function widestGap({ values, atLeast }: Frequencies, fit: PowerLawFit, limit: number, suspect = 0) {
  const { isDiscrete, xMin, alpha, first, tailCount } = fit;
  const normalizer = logNormalizer(fit);
  const widest = { distance: 0, row: first };

  /** Measures the gap on both sides of a value, and returns the fitted chance of reaching it. */
  function visit(row: number): number {
    const logExcess = logRatio(values[row], xMin);
    const logMass = -(1 + alpha) * logExcess - normalizer;
    const reach = Math.exp(
      isDiscrete ? logMass + logScaledHurwitzZeta(1 + alpha, values[row]) : -alpha * logExcess,
    );
    const pass = isDiscrete ? reach - Math.exp(logMass) : reach;
    const gap = Math.max(
      Math.abs(reach - atLeast[row] / tailCount),
      Math.abs(pass - atLeast[row + 1] / tailCount),
    );
    if (gap > widest.distance) {
      widest.distance = gap;
      widest.row = row;
    }
    return reach;
  }

  // Both functions fall, so their values at two rows bound every gap between those rows.
  function search(low: number, atLow: number, high: number, atHigh: number): void {
    if (high - low < 2 || widest.distance > limit) return;
    const bound = Math.max(
      atLow - atLeast[high] / tailCount,
      atLeast[low + 1] / tailCount - atHigh,
    );
    if (bound <= widest.distance) return;
    const middle = (low + high) >> 1;
    const atMiddle = visit(middle);
    search(low, atLow, middle, atMiddle);
    search(middle, atMiddle, high, atHigh);
  }

  if (suspect > first) visit(suspect);
  const last = values.length - 1;
  if (widest.distance <= limit) search(first, visit(first), last, visit(last));
  return widest;
}

/**
 * The fit from a given xMin, or else from the positive value, the top two excepted, that leaves the
 * least distance. It is undefined where the data have too few distinct values.
 */
export function fitPowerLaw(
  table: Frequencies,
  isDiscrete: boolean,
  xMin?: number,
): MeasuredFit | undefined {
  const { values } = table;
  const lowest = values.findIndex((value) => (xMin === undefined ? value > 0 : value >= xMin));
  if (lowest < 0 || values.at(-1) === xMin) return undefined;
  if (xMin !== undefined) {
    const fit = fitFrom(table, isDiscrete, lowest, xMin);
    return { ...fit, distance: widestGap(table, fit, Infinity).distance };
  }
  const end = values.length - 2;
  let best: MeasuredFit | undefined;
  let suspect = 0;
  const strides = end - lowest > 4 * FIRST_PASS ? [Math.ceil((end - lowest) / FIRST_PASS), 1] : [1];
  for (const stride of strides) {
    for (let first = lowest; first < end; first += stride) {
      const fit = fitFrom(table, isDiscrete, first);
      const limit = best?.distance ?? Infinity;
      const { distance, row } = widestGap(table, fit, limit, suspect);
      suspect = row;
      if (distance < limit) best = { ...fit, distance };
    }
  }
  return best;
}

/** The same for the user's data, where no fit is an error. */
export function requirePowerLaw(table: Frequencies, isDiscrete: boolean, xMin?: number) {
  const fit = fitPowerLaw(table, isDiscrete, xMin);
  if (fit) return fit;
  throw new ParetianError(
    'undefined-estimate',
    xMin === undefined
      ? 'The choice of xMin needs at least three distinct positive values.'
      : `A power law from xMin = ${xMin} needs a value beyond that, but the largest is ${table.values.at(-1)}.`,
  );
}
