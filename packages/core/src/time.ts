/**
 * A time in milliseconds since 1970 as a date in UTC, with the time of day unless it is midnight.
 *
 * @example
 * ```ts
 * import { formatTime } from '@paretian/core';
 *
 * formatTime(Date.UTC(2020, 2, 16)); // '2020-03-16'
 * formatTime(Date.UTC(2020, 2, 16, 9, 30)); // '2020-03-16 09:30:00'
 * ```
 */
export function formatTime(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return String(time);
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ');
}
