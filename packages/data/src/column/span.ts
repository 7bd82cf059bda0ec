import { ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import { parseDate } from '../cells/date.js';
import { quote } from '../text.js';
import { DAY } from './calendar.js';

/** The stretch of time that a date names, in milliseconds since 1970; `end` is no longer in it. */
export interface Span {
  start: number;
  end: number;
  /** Whether it names a time zone. If not, it is compared with the dates as they are written. */
  isZoned: boolean;
}

/** A year, a quarter, a month, a day, a minute or a second. */
export function spanOf(option: 'from' | 'to', given: string): Span {
  const text = given.trim();
  const isYear = /^\d{4}$/.test(text);
  const date = parseDate(isYear ? `${text}-01` : text.replace(/^(\d{4})(\d\d)$/, '$1-$2'));
  const [month, day] =
    date?.open && date.month > 12 ? [date.day, date.month] : [date?.month ?? NaN, date?.day ?? NaN];
  const midnight = Date.UTC(date?.year ?? NaN, month - 1, day);
  const isAmbiguous = date?.open && date.day !== date.month && Math.max(date.day, date.month) <= 12;
  if (
    !date ||
    date.year < 100 ||
    isAmbiguous ||
    month > 12 ||
    new Date(midnight).getUTCDate() !== day
  ) {
    const fault = isAmbiguous ? 'can be read in two ways' : 'is not a date';
    throw new ParetianError('invalid-option', `${quote(given)} ${fault}.`, {
      advice: [pass(option, undefined, 'as 2024-01-31, 2024-01 or 2024')],
    });
  }
  const start = midnight + date.seconds * 1000;
  const clock = /\d:\d\d(:\d\d([.,]\d)?)?/.exec(text);
  if (clock) {
    const length = clock[2] ? 1 : clock[1] ? 1000 : 60_000;
    return {
      start,
      end: start + length,
      isZoned: date.offset !== undefined || /(?:Z|UTC)$/i.test(text),
    };
  }
  const hasDay = /^\d{8}$/.test(text) || (text.match(/\d+|\p{L}{3,}/gu)?.length ?? 0) >= 3;
  const months = isYear ? 12 : /Q[1-4]/i.test(text) ? 3 : 1;
  const end = hasDay ? start + DAY * 1000 : Date.UTC(date.year, month - 1 + months);
  return { start, end, isZoned: false };
}
