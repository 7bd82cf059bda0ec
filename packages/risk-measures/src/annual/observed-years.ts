import type { Observations } from '@paretian/core';
import { spanOf } from '@paretian/time-series';

/** One whole year of the data. */
export interface ObservedYear {
  /** Its start, in milliseconds since 1970. */
  from: number;
  /** How many claims it had. */
  count: number;
  /** Their sum, as they were recorded. */
  total: number;
}

/** The share of a year that may be missing from a whole one. */
const SLACK = 0.02;
const YEAR = 365.25 * 86_400_000;

/** The whole years from the first date on, without those that have gaps. */
export function observedYears(data: Observations | undefined): ObservedYear[] {
  const times = data?.times;
  if (!times?.some((time) => time !== times[0]) || !data) return [];
  const { years, from: first = NaN, gaps } = spanOf(times);
  const firstYear = new Date(first).getUTCFullYear();
  const startOf = (year: number) => new Date(first).setUTCFullYear(firstYear + year);
  const length = Math.floor(gaps.reduce((sum, gap) => sum + gap.years, years + SLACK));
  const all = Array.from({ length }, (_, year) => ({ from: startOf(year), count: 0, total: 0 }));
  times.forEach((time, row) => {
    const calendar = new Date(time).getUTCFullYear() - firstYear;
    const year = all.at(time < startOf(calendar) ? calendar - 1 : calendar);
    if (!year) return;
    const count = data.counts?.[row] ?? 1;
    year.count += count;
    year.total += count * data.values[row];
  });
  const missingFrom = (start: number) =>
    gaps.reduce(
      (sum, { from, to }) => sum + Math.max(0, Math.min(to, start + YEAR) - Math.max(from, start)),
      0,
    );
  return all.filter(({ from }) => missingFrom(from) <= SLACK * YEAR);
}
