import type { Dice } from './dice.js';

const HOUR = 3_600_000;

/** After the patterns of Unicode's date formats. */
const DAYS = [
  ...['yyyy-MM-dd', 'yyyy/MM/dd', 'yyyy.MM.dd', 'yyyyMMdd', 'yyyy年M月d日', 'yyyy-MMM-dd'],
  ...['dd/MM/yyyy', 'd/M/yyyy', 'dd.MM.yyyy', 'dd-MM-yyyy', 'd. M. yyyy', 'dd/MM/yy', 'dd.MM.yy'],
  ...['MM/dd/yyyy', 'M/d/yyyy', 'M/d/yy', 'yy/MM/dd', 'dd-MMM-yy', 'ddMMMyyyy', 'd MMMM yyyy'],
  ...['MMM d, yyyy', 'EEE, dd MMM yyyy'],
];
const MONTHS = [
  'yyyy-MM',
  'MM/yyyy',
  'MMM yyyy',
  'MMMM yyyy',
  'MMM-yy',
  'MMM-yyyy',
  'MMM yy',
  'yyyyMM',
  'yyyy-MM-dd',
];
const QUARTERS = ['yyyy-Qq', 'yyyyQq', 'Qq yyyy'];
const TIMES = [' HH:mm', ' HH:mm:ss', ' h:mm a', 'THH:mm:ssZ', ' HH:mm:ss+01:00', ' HH:mm UTC'];
const FIELD = /yyyy|yy|M{1,4}|dd?|EEE|HH|h|mm|ss|a|q/g;

const formats = new Map<string, Intl.DateTimeFormat>();

function monthName(date: Date, language: string, month: 'long' | 'short'): string {
  const format =
    formats.get(language + month) ?? new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
  formats.set(language + month, format);
  return format.format(date);
}

function spell(date: Date, pattern: string, language: string): string {
  const padded = (value: number) => String(value).padStart(2, '0');
  const [year, month, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCHours()];
  const fields: Record<string, () => string | number> = {
    yyyy: () => year,
    yy: () => padded(year % 100),
    MMMM: () => monthName(date, language, 'long'),
    MMM: () => monthName(date, language, 'short'),
    MM: () => padded(month + 1),
    M: () => month + 1,
    dd: () => padded(date.getUTCDate()),
    d: () => date.getUTCDate(),
    EEE: () => date.toUTCString().slice(0, 3),
    HH: () => padded(hour),
    h: () => hour % 12 || 12,
    mm: () => padded(date.getUTCMinutes()),
    ss: () => padded(date.getUTCSeconds()),
    a: () => (hour < 12 ? 'AM' : 'PM'),
    q: () => Math.floor(month / 3) + 1,
  };
  return pattern.replace(FIELD, (field) => String(fields[field]()));
}

/** Distinct dates in one spelling, oldest first. */
export function writeDates(dice: Dice, count: number): string[] {
  const language = dice.pick(['en', 'en', 'en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv']);
  const [year, month] = [dice.between(1975, 2024), dice.between(0, 11)];
  const step = dice.pick(
    count > 100 ? ['day', 'hour'] : ['day', 'day', 'hour', 'month', 'quarter'],
  );
  if (step === 'month' || step === 'quarter') {
    const [patterns, months] = step === 'month' ? [MONTHS, 1] : [QUARTERS, 3];
    const pattern = dice.pick(patterns);
    return Array.from({ length: count }, (_, index) =>
      spell(new Date(Date.UTC(year, month + months * index)), pattern, language),
    );
  }
  const pattern = dice.pick(DAYS) + (step === 'hour' ? dice.pick(TIMES) : '');
  const longest = dice.pick(count > 100 ? [1, 4] : [1, 4, 60]);
  let time = Date.UTC(year, month, dice.between(1, 28), 0, dice.between(0, 59));
  return Array.from({ length: count }, () => {
    time += dice.between(1, longest) * (step === 'hour' ? 5 : 24) * HOUR;
    return spell(new Date(time), pattern, language);
  });
}
