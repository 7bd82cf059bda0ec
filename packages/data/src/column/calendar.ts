import type { DateCell } from '../cells/date.js';

export type DateOrder = 'day-first' | 'month-first' | 'year-first';
type Day = [year: number, month: number, day: number];

export const DAY = 86_400;
const OPEN = 1e8;
const MONTH_AND_NUMBER = 2e8;
/** Where days without a year are put, so that 29 February exists. */
const LEAP_YEAR = 2000;

/** A date as one number, so that millions can wait until their order of day and month is known. */
export function pack({ year, month, day, open, yearMayBeDay }: DateCell): number {
  return (yearMayBeDay ? MONTH_AND_NUMBER : open ? OPEN : 0) + year * 1e4 + month * 100 + day;
}

export function unpack(packed: number, order: DateOrder): Day {
  const year = Math.floor((packed % OPEN) / 1e4);
  const first = Math.floor(packed / 100) % 100;
  const second = packed % 100;
  if (packed >= MONTH_AND_NUMBER) {
    return order === 'day-first' ? [LEAP_YEAR, first, year] : [year, first, 1];
  }
  if (packed < OPEN || order === 'month-first') return [year, first, second];
  return order === 'day-first' ? [year, second, first] : [first, second, year];
}

/** Seconds since 1970, or NaN. Two-digit years from `firstYear` on are those of the 1900s. */
export function midnightOf([year, month, day]: Day, firstYear: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return NaN;
  const fullYear = year >= 100 ? year : year + (year >= firstYear ? 1900 : 2000);
  return Date.UTC(fullYear, month - 1, day) / 1000;
}

/** Seconds since 1970 for each date; NaN for one that is absent or impossible in this order. */
export function instantsOf(
  dates: Float64Array,
  seconds: Float64Array | undefined,
  order: DateOrder,
): Float64Array {
  const firstYear = centuryStart(shortYears(dates, order));
  let known = NaN;
  let midnight = NaN;
  return dates.map((packed, index) => {
    // Many rows in a run share their day.
    if (packed !== known) midnight = midnightOf(unpack((known = packed), order), firstYear);
    return midnight + (seconds ? seconds[index] : 0);
  });
}

function shortYears(dates: Float64Array, order: DateOrder): number[] {
  const used = new Set<number>();
  for (let i = 0; i < dates.length; i++) {
    if (dates[i] === dates[i - 1]) continue;
    const date = unpack(dates[i], order);
    if (date[0] < 100 && !Number.isNaN(midnightOf(date, 100))) used.add(date[0]);
  }
  return [...used].sort((a, b) => a - b);
}

/** Two-digit years, given in rising order, start after the longest run of years that do not occur. */
export function centuryStart(years: readonly number[]): number {
  const gaps = years.map(
    (year, index) => year - (index > 0 ? years[index - 1] : years[years.length - 1] - 100),
  );
  const start = gaps.indexOf(Math.max(...gaps));
  // Years that do not cross a century are put in the likelier one.
  return start <= 0 && years[0] < 50 ? 100 : years[start];
}
