import { createObservations, ParetianError, type Observations } from '@paretian/core';
import { chiSquareSf } from '@paretian/numerics';
import { blockMaxima, type BlockMaxima } from '@paretian/time-series';
import { rateOf, type MaximaFit } from './fits.js';

const FINDING = 'The monthly maxima differ by season, so one distribution does not fit all months.';

/**
 * A mixture of seasons looks like a heavy tail, and a fit to it can double the 100-year level. So
 * the levels that annual maxima can give are taken from those.
 */
export function allowingForSeasons(
  record: BlockMaxima,
  fitTo: (record: BlockMaxima) => MaximaFit,
): MaximaFit {
  const monthly = fitTo(record);
  if (record.blocksPerYear !== 12 || !hasSeasons(record.maxima)) return monthly;
  const warned = (outcome: string) => [
    ...monthly.warnings,
    { code: 'seasons', message: `${FINDING} ${outcome}` },
  ];
  try {
    const years = completeYears(record);
    const annual = fitTo(years);
    const outcome = `The parameters are those of the months, but levels beyond one year come from ${years.maxima.n} annual maxima.`;
    return {
      ...monthly,
      levelAt(probability) {
        // As with the months, the level is passed once in the period on average.
        const perYear = probability * rateOf(record);
        return perYear < 1
          ? annual.levelAt(-Math.expm1(-perYear) / rateOf(years))
          : monthly.levelAt(probability);
      },
      warnings: [...warned(outcome), ...annual.warnings],
    };
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    return {
      ...monthly,
      warnings: warned('The annual maxima cannot be fitted, and the levels may be far too high.'),
    };
  }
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
