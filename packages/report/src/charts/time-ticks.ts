import { formatTime } from '@paretian/core';

const SECOND = 1000;
const DAY = 86_400 * SECOND;
const MONTH = 30.44 * DAY;

const CLOCK_STEPS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200]
  .map((seconds) => seconds * SECOND)
  .concat([1, 2, 4, 7, 14].map((days) => days * DAY));
const MONTH_STEPS = [1, 2, 3, 6].concat([1, 2, 5, 10, 20, 50, 100, 500].map((years) => 12 * years));

/** At most about `count` round times between two, with their labels. */
export function timeTicks(low: number, high: number, count: number): [number, string][] {
  const rough = (high - low) / count;
  const step = CLOCK_STEPS.find((each) => each >= rough);
  if (step !== undefined) {
    // Midnight is labelled by its date, and other times by the clock.
    const label = (time: number) => formatTime(time).replace(/^.* (\d+:\d+)(:00)?/, '$1');
    return multiples(low, high, step).map((time) => [time, label(time)]);
  }
  const months = MONTH_STEPS.find((each) => each * MONTH >= rough) ?? 12 * Math.ceil(rough / MONTH);
  const monthOf = (time: number) =>
    12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  return multiples(monthOf(low), monthOf(high), months)
    .map((month) => new Date(0).setUTCFullYear(0, month))
    .filter((time) => time >= low)
    .map((time) => [time, formatTime(time).slice(0, months < 12 ? -3 : -6)]);
}

function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}
