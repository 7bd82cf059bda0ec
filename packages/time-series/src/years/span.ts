import {
  createObservations,
  formatTime,
  ParetianError,
  resolveOptions,
  sharedOptions,
  type Warning,
} from '@paretian/core';
import { DAY, monthOf, startOfMonth, yearsBetween } from './calendar.js';
import { pausesOf, spacingOf } from './spacing.js';

/** A stretch of time that a record lacks. Times are in milliseconds since 1970. */
export interface SpanGap {
  /** Where it starts. */
  from: number;
  /** Where the record goes on. */
  to: number;
  /** Its length in years. */
  years: number;
}

/** The time that data cover, from {@link spanOf}. */
export interface Span {
  /** The years covered, without the gaps. */
  years: number;
  /** Whether they were given, or come from the dates of a regular record or of sporadic events. */
  basis: 'given' | 'regular' | 'sporadic';
  /** The first date, in milliseconds since 1970. Left out where the years were given. */
  from?: number;
  /** The last date. */
  to?: number;
  /** What was left out. */
  gaps: SpanGap[];
  /** Names the gaps, and a pause between events that is too long for chance. */
  warnings: Warning[];
}

const GIVE_YEARS = { option: 'years', text: 'Set years to the time that the data cover.' };

/**
 * The years that dated rows cover, in any order. In a record kept daily or more often, a pause of
 * over 14 days is a gap and does not count, while weekends and holidays do. Weekly, monthly,
 * quarterly and yearly rows cover their whole periods, and a missing one is a gap. The quiet time
 * between sporadic events counts, with one mean pause added for the two ends.
 *
 * @param times Dates, or milliseconds since 1970, such as an estimator's `input.observations.times`.
 * @param options `years`, if it is given, is the answer whatever the dates.
 * @throws `invalid-data` without `years` or two different dates.
 * @example
 * ```ts
 * import { spanOf } from '@paretian/time-series';
 *
 * const span = spanOf([2001, 2002, 2003, 2005].map((year) => Date.UTC(year, 0)));
 * span.years; // 4
 * span.gaps.length; // 1
 * ```
 */
export function spanOf(
  times: ArrayLike<number | Date> | undefined,
  options?: { readonly years?: number | undefined },
): Span {
  const { years } = resolveOptions('spanOf', { years: sharedOptions.years }, options);
  if (years !== undefined) return { years, basis: 'given', gaps: [], warnings: [] };
  const checked = times?.length
    ? createObservations({ values: new Float64Array(times.length), times }).times
    : undefined;
  const { distinct, pauses } = pausesOf(checked ?? new Float64Array());
  if (!checked || pauses.length === 0) {
    const found = checked ? 'All rows have the same date' : 'The data have no dates';
    throw new ParetianError('invalid-data', `${found}, so the time that they cover is unknown.`, {
      advice: [GIVE_YEARS],
    });
  }
  const { isRegular, step, months, longestPause } = spacingOf(pauses, checked.length);
  const periodOf = (time: number, next: number) =>
    months
      ? startOfMonth(months * (Math.floor(monthOf(time) / months) + next))
      : time + next * step;
  const stretch = (from: number, to: number): SpanGap => ({
    from,
    to,
    years: months ? (monthOf(to) - monthOf(from)) / 12 : yearsBetween(from, to),
  });
  const gaps: SpanGap[] = [];
  pauses.forEach((pause, i) => {
    if (pause <= longestPause) return;
    gaps.push(stretch(periodOf(distinct[i], 1), periodOf(distinct[i + 1], 0)));
  });
  const [from, to] = [distinct[0], distinct[pauses.length]];
  const lost = gaps.reduce((sum, gap) => sum + gap.years, 0);
  return {
    years: stretch(periodOf(from, 0), periodOf(to, 1)).years - lost,
    basis: isRegular ? 'regular' : 'sporadic',
    from,
    to,
    gaps,
    warnings: isRegular ? gapWarnings(gaps, lost) : pauseWarnings(distinct, pauses, step),
  };
}

function gapWarnings(gaps: readonly SpanGap[], lost: number): Warning[] {
  if (gaps.length === 0) return [];
  const named = gaps.slice(0, 3).map(({ from, to }) => `${formatTime(from)} to ${formatTime(to)}`);
  const more = gaps.length > named.length ? ` and ${gaps.length - named.length} more` : '';
  const message = `The span leaves out ${+lost.toPrecision(3)} years without rows: ${named.join(', ')}${more}.`;
  return [{ code: 'gaps', message }];
}

/** A quiet season is shorter than a year. Of n random pauses, the longest is about ln n steps. */
function pauseWarnings(distinct: Float64Array, pauses: Float64Array, step: number): Warning[] {
  const longest = pauses.reduce((most, pause) => Math.max(most, pause));
  if (longest < Math.max(365 * DAY, step * (Math.log(pauses.length) + 7))) return [];
  const start = distinct[pauses.indexOf(longest)];
  const message =
    `There is no row between ${formatTime(start)} and ${formatTime(start + longest)}. ` +
    'That time counts as quiet, so the yearly rate is too low if its rows are missing.';
  return [{ code: 'long-pause', message, advice: [GIVE_YEARS] }];
}
