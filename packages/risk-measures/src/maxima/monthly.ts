import {
  createObservations,
  ParetianError,
  type Estimate,
  type Observations,
  type Warning,
} from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { blockMaxima, type BlockMaxima } from '@paretian/time-series';
import { rateOf, type MaximaFit } from './fits.js';

const FINDING = 'The monthly maxima differ by season, so one distribution does not fit all months.';

/**
 * Checks a fit to monthly maxima against the annual ones, for the levels that those can give. A
 * mixture of seasons looks like a heavy tail and can double the 100-year level, so the annual level
 * then stands. Otherwise the interval holds both, since a month is often too short for the GEV limit.
 */
export function checkedByYears(
  record: BlockMaxima,
  fitTo: (record: BlockMaxima) => MaximaFit,
): MaximaFit {
  const monthly = fitTo(record);
  if (record.blocksPerYear !== 12 || !record.maxima.times) return monthly;
  const isSeasonal = hasSeasons(record.maxima);
  const warned = (outcome: string, more: readonly Warning[] = []) =>
    isSeasonal
      ? [...monthly.warnings, { code: 'seasons', message: `${FINDING} ${outcome}` }, ...more]
      : monthly.warnings;
  try {
    const years = completeYears(record);
    const annual = fitTo(years);
    const outcome = `The parameters are those of the months, but levels beyond one year come from ${years.maxima.n} annual maxima.`;
    return {
      ...monthly,
      levelAt(probability) {
        // As with the months, the level is passed once in the period on average.
        const perYear = probability * rateOf(record);
        const ofYear = -Math.expm1(-perYear) / rateOf(years);
        if (perYear >= 1 || ofYear >= 1) return monthly.levelAt(probability);
        const level = annual.levelAt(ofYear);
        return isSeasonal ? level : widened(monthly.levelAt(probability), level);
      },
      warnings: warned(outcome, annual.warnings),
    };
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    return {
      ...monthly,
      warnings: warned('The annual maxima cannot be fitted, and the levels may be far too high.'),
    };
  }
}

function widened(level: Estimate, { interval: other }: Estimate): Estimate {
  const { value, interval } = level;
  if (!interval || !other) return level;
  const [lower, upper] = [
    Math.min(interval.lower, other.lower),
    Math.max(interval.upper, other.upper),
  ];
  return { value, interval: { ...interval, lower, upper, method: `${interval.method}-hull` } };
}

/** Dated at the start of their months, the maxima are a monthly record whose gaps are known. */
function completeYears({ maxima, empty }: BlockMaxima): BlockMaxima {
  const startOf = (time: number) => Date.parse(new Date(time).toISOString().slice(0, 7));
  const times = empty.length > 0 ? maxima.times : maxima.times?.map(startOf);
  return blockMaxima(createObservations({ ...maxima, times }));
}

/** The test of Kruskal and Wallis (1952) across the calendar months. */
function hasSeasons({ values, times }: Observations): boolean {
  if (!times) return false;
  const sorted = values.slice().sort();
  const n = values.length;
  const [sums, sizes] = [new Float64Array(12), new Float64Array(12)];
  let squares = 0;
  values.forEach((value, row) => {
    const rank = (sorted.indexOf(value) + sorted.lastIndexOf(value) - (n - 1)) / 2;
    const month = new Date(times[row]).getUTCMonth();
    sums[month] += rank;
    sizes[month]++;
    squares += rank ** 2;
  });
  const between = sums.reduce((total, sum, month) => total + sum ** 2 / (sizes[month] || 1), 0);
  return squares > 0 && chiSquareSf(((n - 1) * between) / squares, 11) < 0.01;
}
