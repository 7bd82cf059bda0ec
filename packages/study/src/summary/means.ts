import { quantileOfSorted } from '@paretian/core';
import type { StudyMeasure } from '../result.js';
import { TOO_FEW } from './quantiles.js';
import { largestExcesses, tailShape } from './tail-shape.js';

const NO_MEAN = 'The moment appears not to be finite: a few samples decide it. Use the median.';
const NO_VARIANCE = 'Its variance appears not to be finite, so it has no standard error.';
/** Fewer say nothing about a tail. */
const FEWEST_EXTREMES = 10;

export function shareOf(count: number, total: number): StudyMeasure {
  const value = count / total;
  if (total < 2) return { value, note: TOO_FEW };
  return { value, standardError: Math.sqrt((value * (1 - value)) / total) };
}

/** The mean of ascending values. It has a standard error only if their tails allow one. */
export function meanOf(sorted: Float64Array): StudyMeasure {
  const count = sorted.length;
  const infinite = [sorted[count - 1], sorted[0]].find((end) => !Number.isFinite(end));
  if (infinite !== undefined) {
    return { value: infinite, note: 'The moment is not finite: some values are infinite.' };
  }
  const median = quantileOfSorted(sorted, 0.5);
  // Sums are taken about the median and in units of the reach, so none cancels or overflows.
  const reach = Math.max(sorted[count - 1] - median, median - sorted[0]) || 1;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += (sorted[i] - median) / reach;
  const offset = sum / count;
  const value = median + reach * offset;
  if (count < 2) return { value, note: TOO_FEW };
  const note = tailNote(sorted, median);
  if (note) return { value, note };
  let squares = 0;
  for (let i = 0; i < count; i++) squares += ((sorted[i] - median) / reach - offset) ** 2;
  return { value, standardError: reach * Math.sqrt(squares / (count - 1) / count) };
}

/** The variance is infinite from gamma = 1/2, and the mean from 1. */
function tailNote(sorted: Float64Array, median: number): string | undefined {
  const excesses = largestExcesses(sorted, median);
  if (excesses.length < FEWEST_EXTREMES) return undefined;
  const gamma = tailShape(excesses);
  // On few values a light tail can read high by chance, so the margin is wider there.
  if (!(gamma > 0.5 + 6 / excesses.length)) return undefined;
  return gamma >= 1 ? NO_MEAN : NO_VARIANCE;
}
