/** A date as it is written. */
export interface DateCell {
  /** Below 100 where the century is left out. */
  year: number;
  /** Where `open`, the first of the two numbers that may be the day or the month. */
  month: number;
  day: number;
  open: boolean;
  /** As in "Mar-08". */
  yearMayBeDay?: boolean;
  /** Since midnight, less the offset of the time zone. */
  seconds: number;
  /** That offset in seconds, where a zone is written as one. */
  offset?: number;
}

/** A cell for a reader to fill, again and again. NaN has V8 store its seconds as a double from the start. */
export function blankDate(): DateCell {
  return { year: 0, month: 0, day: 0, open: false, seconds: NaN, offset: 0 };
}

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{1,9})?Z?$/;
/** As spreadsheets write a time. The general patterns read it too, but several times more slowly. */
const SLASHED_TIME = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}) (\d\d?):(\d\d)(?::(\d\d))?$/;
const TIME =
  /(?:^|[T\s,_]+|(?<=\d{4}):)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(?:[a-z]{1,4})?\s*(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年] ?|M)(\d\d?)(?:[-/.月] ?(\d\d?)[.日]?|月)?$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)\.?$/;
const MONTH_AND_YEAR = /^(\d\d?)[-/](\d{4})$/;
const QUARTER = /^(?:(\d{4})[- ]?Q([1-4])|Q([1-4])[- ]?(\d{4}))$/i;
const COMPACT = /^(1[89]\d\d|20\d\d)(0[1-9]|1[0-2])([0-2]\d|3[01])$/;
const NOT_IN_DATE = /[;|\t%\p{Sc}]/u;
const MONTH_AND_NUMBER = /^(?:(\p{L}+)\.?[-/ ]?\d\d?|\d\d?\.?[-/ ]?(\p{L}+)\.?)$/u;
const MONTH_AND_SHORT_YEAR = /^(\p{L}+)\.?[-/ ]?['’]?(\d\d)$/u;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'da', 'sv'];
const MAX_LENGTH = 60;

/** Reads the usual spellings of a date, with or without a time. */
export function parseDate(text: string): DateCell | undefined {
  if (ISO_DAY.test(text)) return isoDay(text);
  if (ISO_TIME.test(text)) return isoTime(text);
  const slashed: (string | undefined)[] | null = SLASHED_TIME.exec(text);
  if (slashed) {
    const [, month = '', day = '', year = '', hours = '', minutes = '', second = '0'] = slashed;
    const seconds = (+hours * 60 + +minutes) * 60 + +second;
    return { year: +year, month: +month, day: +day, open: true, seconds };
  }
  if (text.length > MAX_LENGTH || !/\d/.test(text)) return undefined;
  const time = text.includes(':') ? TIME.exec(text) : null;
  const date = parseDay(time ? text.slice(0, time.index) : text);
  if (date && time) {
    date.seconds = secondsOf(time);
    if (time[5]) date.offset = offsetOf(time);
  }
  return date;
}

// Large files mostly hold ISO dates, whose digits stand at known places.
const twoDigits = (text: string, at: number) =>
  10 * (text.charCodeAt(at) - 48) + text.charCodeAt(at + 1) - 48;

function isoDay(text: string): DateCell | undefined {
  return dated(
    100 * twoDigits(text, 0) + twoDigits(text, 2),
    twoDigits(text, 5),
    twoDigits(text, 8),
  );
}

function isoTime(text: string): DateCell | undefined {
  const date = isoDay(text);
  const seconds = text.length > 20 ? parseFloat(text.slice(17)) : twoDigits(text, 17);
  if (date) date.seconds = (twoDigits(text, 11) * 60 + twoDigits(text, 14)) * 60 + seconds;
  return date;
}

/** Seconds since midnight, for a cell that holds only a time. */
export function parseTime(text: string): number | undefined {
  const time = text.length > MAX_LENGTH ? null : TIME.exec(text);
  return time?.index === 0 ? secondsOf(time) : undefined;
}

function secondsOf(time: readonly (string | undefined)[]): number {
  const [, hours = '', minutes = '', seconds = '0', half] = time;
  const hour = half ? (+hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hours;
  return (hour * 60 + +minutes) * 60 - offsetOf(time) + +seconds.replace(',', '.');
}

function offsetOf(time: readonly (string | undefined)[]): number {
  const [sign, hours = '0', minutes = '0'] = time.slice(5);
  return (sign === '-' ? -60 : 60) * (+hours * 60 + +minutes);
}

function parseDay(text: string): DateCell | undefined {
  let match = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (match) return dated(+match[1], +match[2], +(match.at(3) ?? 1));
  if ((match = YEAR_LAST.exec(text))) {
    return { year: +match[3], month: +match[1], day: +match[2], open: true, seconds: 0 };
  }
  if ((match = MONTH_AND_YEAR.exec(text))) return dated(+match[2], +match[1], 1);
  if ((match = QUARTER.exec(text))) {
    return dated(+(match[1] || match[4]), 3 * +(match[2] || match[3]) - 2, 1);
  }
  return parseNamedMonth(text);
}

/** "3 Jan 1980", "Thursday, January 3rd, 1980", "03-Jan-80", "1980 Jan 3", "Jan 1980". */
function parseNamedMonth(text: string): DateCell | undefined {
  if (NOT_IN_DATE.test(text)) return undefined;
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  const numbers = text.match(/\d+/g) ?? [];
  if (words.length === 0 || words.length > 4 || numbers.length > 2) return undefined;
  // The last, since "mar" is also Tuesday in several languages.
  const month = words.map(monthNamed).findLast((found) => found !== undefined);
  if (month === undefined) return undefined;
  if (numbers.length === 1) {
    // "Jan-12" may be a day without a year.
    return +numbers[0] > 31 ? dated(+numbers[0], month, 1) : undefined;
  }
  // The month never follows both numbers, as it would in the cells "5.2004,May".
  if (/^\d+[^\d\p{L}]+\d/u.test(text)) return undefined;
  const [first, second] = numbers.map(Number);
  return first > 31 ? dated(first, month, second) : dated(second, month, first);
}

/** "Jan-12": a month of 2012, or a day of no year. */
export function isPartialDate(text: string): boolean {
  const match = text.length > MAX_LENGTH ? null : MONTH_AND_NUMBER.exec(text);
  return match !== null && monthNamed((match[1] || match[2]).toLowerCase()) !== undefined;
}

/** "Mar-08", as Excel writes a month. Alone it may be a name and a number, so `parseDate` leaves it. */
export function parseShortMonth(text: string): DateCell | undefined {
  const match = text.length > MAX_LENGTH ? null : MONTH_AND_SHORT_YEAR.exec(text);
  const month = match && monthNamed(match[1].toLowerCase());
  if (!month) return undefined;
  return { year: +match[2], month, day: 1, open: false, yearMayBeDay: true, seconds: 0 };
}

let months: Map<string, number> | undefined;

function monthNamed(word: string): number | undefined {
  months ??= new Map([['sept', 9], ['mrz', 3], ...LANGUAGES.flatMap(monthNames)]);
  return months.get(word);
}

function monthNames(language: string): [string, number][] {
  return (['long', 'short'] as const).flatMap((month) => {
    const names = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
    return Array.from({ length: 12 }, (_, index): [string, number] => [
      names.format(Date.UTC(2000, index)).toLowerCase().replace('.', ''),
      index + 1,
    ]);
  });
}

function dated(year: number, month: number, day: number): DateCell | undefined {
  const valid = year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return valid ? { year, month, day, open: false, seconds: 0 } : undefined;
}
