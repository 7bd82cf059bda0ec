// Parquet's types for time (parquet-format, "LogicalTypes"), as ISO text that keeps every digit.
import type { FileMetaData, SchemaElement } from 'hyparquet';
import { isObject } from '../json-shape.js';

type Writer = (stored: number | bigint) => string;

/** How a column counts time. */
export interface Clock {
  write: Writer;
  /** Where it is a plain count since 1970: of days, or else of this many ticks a second. */
  ticks?: number | 'days';
}

const DAY_SECONDS = 86_400;
const JULIAN_DAY_OF_1970 = 2_440_588n;
const DIGITS: Partial<Record<string, number>> = { MILLIS: 3, MICROS: 6, NANOS: 9 };
/** The periods of pandas that are a second or less, under their old and new names. */
const PERIOD_DIGITS: Partial<Record<string, number>> = {
  S: 0,
  L: 3,
  MS: 3,
  U: 6,
  US: 6,
  N: 9,
  NS: 9,
};
const PERIOD_SECONDS: Partial<Record<string, number>> = { D: DAY_SECONDS, H: 3600, T: 60, MIN: 60 };
const PERIOD_MONTHS: Partial<Record<string, number>> = { M: 1, Q: 3, A: 12, Y: 12 };
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
const WEEKDAYS = 'SUN MON TUE WED THU FRI SAT'.split(' ');

/** Nothing unless the column holds dates or times. */
export function clockOf(element: SchemaElement, period: string | undefined): Clock | undefined {
  const { type, converted_type: converted = '', logical_type: logical } = element;
  if (period !== undefined && type === 'INT64') {
    const write = periodWriter(period);
    return write && { write };
  }
  if (type === 'INT96') {
    const write = instantWriter(9);
    return {
      write(stored) {
        const days = (BigInt(stored) >> 64n) - JULIAN_DAY_OF_1970;
        return write(days * 86_400_000_000_000n + BigInt.asIntN(64, BigInt(stored)));
      },
    };
  }
  const [kind, unit = ''] =
    logical && 'unit' in logical ? [logical.type, logical.unit] : converted.split('_');
  if (kind === 'DATE' || logical?.type === 'DATE') {
    return { write: (days) => dayText(Number(days)), ticks: 'days' };
  }
  const digits = DIGITS[unit];
  if (digits === undefined) return undefined;
  if (kind === 'TIME') return { write: splitting(digits, clockText) };
  return { write: instantWriter(digits), ticks: 10 ** digits };
}

/** The frequency of each column that holds periods of pandas, which are stored as plain counts. */
export function periodsOf({ key_value_metadata: pairs }: FileMetaData): Map<string, string> {
  const periods = new Map<string, string>();
  let described: unknown;
  try {
    described = JSON.parse(pairs?.find(({ key }) => key === 'pandas')?.value ?? '{}');
  } catch {
    return periods;
  }
  const columns: unknown[] =
    isObject(described) && Array.isArray(described.columns) ? described.columns : [];
  for (const { field_name: name, numpy_type: type } of columns.filter(isObject)) {
    const frequency = /^period\[\d*(.+)\]$/.exec(String(type))?.[1];
    if (frequency) periods.set(String(name), frequency.toUpperCase());
  }
  return periods;
}

/** A period is written as its start. Its count is from the period that holds 1 January 1970. */
function periodWriter(frequency: string): Writer | undefined {
  const [unit, end = unit === 'W' ? 'SUN' : 'DEC'] = frequency.split('-');
  const [digits, seconds, months] = [
    PERIOD_DIGITS[unit],
    PERIOD_SECONDS[unit],
    PERIOD_MONTHS[unit],
  ];
  if (digits !== undefined) return instantWriter(digits);
  if (seconds) return (count) => instantText(Number(count) * seconds, '');
  if (months) {
    const shift = MONTHS.indexOf(end) - 11;
    return (count) => dayText(Date.UTC(1970, Number(count) * months + shift) / 1000 / DAY_SECONDS);
  }
  if (unit === 'W') return (count) => dayText(7 * Number(count) + WEEKDAYS.indexOf(end) - 10);
  if (unit !== 'B') return undefined;
  // Business days: 1970 began on a Thursday, three days into its week.
  return (count) => dayText(Number(count) + 2 * Math.floor((Number(count) + 3) / 5));
}

const instantWriter = (digits: number) => splitting(digits, instantText);

/** Parts a count of 10^-digits seconds into whole seconds and their decimals. */
function splitting(digits: number, write: (seconds: number, decimals: string) => string): Writer {
  const unit = 10n ** BigInt(digits);
  return (stored) => {
    const count = BigInt(stored);
    const rest = ((count % unit) + unit) % unit;
    const decimals = rest === 0n ? '' : `.${String(rest).padStart(digits, '0')}`;
    return write(Number((count - rest) / unit), decimals);
  };
}

function instantText(seconds: number, decimals: string): string {
  const days = Math.floor(seconds / DAY_SECONDS);
  const [day, time] = [dayText(days), seconds - days * DAY_SECONDS];
  return day === '' || (time === 0 && decimals === '')
    ? day
    : `${day}T${clockText(time, decimals)}Z`;
}

const twoDigits = (count: number) => (count < 10 ? `0${count}` : String(count));

function clockText(seconds: number, decimals: string): string {
  const minutes = Math.floor(seconds / 60);
  return `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}:${twoDigits(seconds % 60)}${decimals}`;
}

/** Neighbouring rows mostly share their day. */
let latest = { days: NaN, text: '' };

/** Empty for the counts that stand for "not a time" and infinity. */
function dayText(days: number): string {
  if (days !== latest.days) {
    const date = new Date(days * DAY_SECONDS * 1000);
    latest = { days, text: Number.isNaN(date.getTime()) ? '' : date.toISOString().slice(0, -14) };
  }
  return latest.text;
}
