import { ParetianError } from '@paretian/core';

/**
 * For each period in order, whether the loss exceeded its value at risk: `true` or 1, `false` or 0,
 * and `null` where there was no forecast.
 */
export type Exceedances = ArrayLike<boolean | number | null>;

/** Options of `kupiecTest` and `christoffersenTest`. */
export interface ExceedanceTestOptions {
  /** That of the value at risk; 0.99 by default. */
  readonly probability?: number;
}

/** A likelihood-ratio statistic, and its p-value from the chi-square limit. */
export interface LikelihoodRatioTest {
  /** Twice the log of the likelihood ratio. */
  statistic: number;
  /** The chi-square probability of a greater statistic. */
  pValue: number;
}

/** The series as booleans and gaps. */
export function checkExceedances(given: unknown): (boolean | null)[] {
  if (!Array.isArray(given) && !(ArrayBuffer.isView(given) && 'length' in given)) {
    const message = `The exceedances must be an array, not of the type ${typeof given}.`;
    throw new ParetianError('invalid-data', message);
  }
  const series = Array.from(given as ArrayLike<unknown>, (value, index) => {
    if (value === null || typeof value === 'boolean') return value;
    if (value === 0 || value === 1) return value === 1;
    const shown = typeof value === 'number' ? value : `a value of the type ${typeof value}`;
    throw new ParetianError(
      'invalid-data',
      `The exceedances must be true or 1, false or 0, or null for no forecast, but index ${index} ` +
        `holds ${shown}. Compare each loss with its value at risk first.`,
    );
  });
  if (series.some((value) => value !== null)) return series;
  throw new ParetianError('invalid-data', 'The exceedances hold no period with a forecast.');
}

/**
 * One cell's part of a likelihood-ratio statistic, 2 (O ln(O/E) − O + E). The terms E − O sum to
 * zero over a table; with them no cell is negative, so the cells do not cancel each other.
 */
export function cellDeviance(observed: number, expected: number): number {
  if (observed === 0) return 2 * expected;
  const excess = observed - expected;
  return Math.max(0, 2 * (observed * Math.log1p(excess / expected) - excess));
}
