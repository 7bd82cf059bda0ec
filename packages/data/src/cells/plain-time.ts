// ISO dates and times read from bytes. What is refused here is for `parseDate` and `parseTime`.
import type { DateCell } from './date.js';
import { EXACT_TENS } from './decimal.js';

const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const UPPER_T = 84;
const UPPER_Z = 90;
const DAY_LENGTH = 10;
const MAX_DECIMALS = 9;

/** Negative unless both bytes are digits. */
function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 > 9 || ones >>> 0 > 9 ? -1 : 10 * tens + ones;
}

/** Reads 2024-01-31, with or without a time and a zone, into `date`. Returns whether it could. */
export function readIsoDate(bytes: Uint8Array, start: number, end: number, date: DateCell) {
  if (end - start < DAY_LENGTH || bytes[start + 4] !== MINUS || bytes[start + 7] !== MINUS) {
    return false;
  }
  const century = twoDigits(bytes, start);
  const year = twoDigits(bytes, start + 2);
  const month = twoDigits(bytes, start + 5);
  const day = twoDigits(bytes, start + 8);
  if ((century | year) < 0 || month < 1 || month > 12 || day < 1 || day > 31) return false;
  date.year = 100 * century + year;
  date.month = month;
  date.day = day;
  const gap = start + DAY_LENGTH;
  if (gap < end) {
    return (bytes[gap] === UPPER_T || bytes[gap] === SPACE) && readTime(bytes, gap + 1, end, date);
  }
  date.seconds = date.offset = 0;
  return true;
}

/** Reads 09:30, 09:30:15.25Z or 09:30:15+01:00 into `time`. Returns whether it could. */
export function readTime(
  bytes: Uint8Array,
  start: number,
  end: number,
  time: Pick<DateCell, 'seconds' | 'offset'>,
): boolean {
  if (end - start < 5 || bytes[start + 2] !== COLON) return false;
  const hours = twoDigits(bytes, start);
  const minutes = twoDigits(bytes, start + 3);
  let at = start + 5;
  let ticks = 0;
  let decimals = 0;
  if (at + 3 <= end && bytes[at] === COLON) {
    ticks = twoDigits(bytes, at + 1);
    if (ticks < 0) return false;
    at += 3;
    if (at < end && bytes[at] === POINT) {
      for (at++; at < end && (bytes[at] - ZERO) >>> 0 <= 9; at++, decimals++) {
        ticks = 10 * ticks + bytes[at] - ZERO;
      }
      if (decimals === 0 || decimals > MAX_DECIMALS) return false;
    }
  }
  const isUniversal = at === end || (at + 1 === end && bytes[at] === UPPER_Z);
  const offset = isUniversal ? 0 : offsetOf(bytes, at, end);
  if ((hours | minutes) < 0 || offset === NO_OFFSET) return false;
  time.offset = offset;
  time.seconds =
    (hours * 60 + minutes) * 60 - offset + (decimals > 0 ? ticks / EXACT_TENS[decimals] : ticks);
  return true;
}

/** No zone is a second off. */
const NO_OFFSET = 1;

/** The seconds of +01, +0100 or +01:00. */
function offsetOf(bytes: Uint8Array, start: number, end: number): number {
  const sign = bytes[start];
  const length = end - start;
  const isShaped = length === 3 || length === 5 || (length === 6 && bytes[start + 3] === COLON);
  if (!isShaped || (sign !== PLUS && sign !== MINUS)) return NO_OFFSET;
  const hours = twoDigits(bytes, start + 1);
  const minutes = length === 3 ? 0 : twoDigits(bytes, end - 2);
  if ((hours | minutes) < 0) return NO_OFFSET;
  const seconds = 60 * (60 * hours + minutes);
  return sign === MINUS ? 0 - seconds : seconds;
}
