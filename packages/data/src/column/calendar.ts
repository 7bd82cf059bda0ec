import type { DateCell } from '../cells/date.js';

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

const OPEN = 1e8;

/** A date as one number, so that millions can wait until their order of day and month is known. */
export function pack({ year, month, day, open }: DateCell): number {
  return (open ? OPEN : 0) + year * 1e4 + month * 100 + day;
}

export const isOpen = (packed: number): boolean => packed >= OPEN;

/** Seconds since 1970 for each date; NaN for one that is absent or impossible in this order. */
export function instantsOf(
  dates: Float64Array,
  seconds: Float64Array,
  order: DateOrder,
): Float64Array {
  const firstYear = centuryStart(dates, order);
  let known = NaN;
  let midnight = NaN;
  function midnightOf(packed: number): number {
    const [year, month, day] = unpack(packed, order);
    if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return NaN;
    const fullYear = year >= 100 ? year : year + (year >= firstYear ? 1900 : 2000);
    return Date.UTC(fullYear, month - 1, day) / 1000;
  }
  return dates.map((packed, index) => {
    // Many rows in a run share their day.
    if (packed !== known) midnight = midnightOf((known = packed));
    return midnight + seconds[index];
  });
}

export function unpack(
  packed: number,
  order: DateOrder,
): [year: number, month: number, day: number] {
  const year = Math.floor((packed % OPEN) / 1e4);
  const first = Math.floor(packed / 100) % 100;
  const second = packed % 100;
  if (!isOpen(packed) || order === 'month-first') return [year, first, second];
  return order === 'day-first' ? [year, second, first] : [first, second, year];
}

/** Two-digit years are taken to start after the longest run of years that do not occur. */
function centuryStart(dates: Float64Array, order: DateOrder): number {
  const used = new Set<number>();
  for (let i = 0; i < dates.length; i++) {
    if (dates[i] === dates[i - 1]) continue;
    const [year] = unpack(dates[i], order);
    if (year < 100) used.add(year);
  }
  const years = [...used].sort((a, b) => a - b);
  const gaps = years.map(
    (year, index) => year - (index > 0 ? years[index - 1] : years[years.length - 1] - 100),
  );
  const start = gaps.indexOf(Math.max(...gaps));
  // Years that do not cross a century are put in the likelier one.
  return start <= 0 && years[0] < 50 ? 100 : years[start];
}
