// Dates that are written as plain numbers.
import type { TableColumn } from '../table/table.js';
import { DAY } from './calendar.js';
import { countSteps } from './order.js';

/** Turns a number into milliseconds since 1970. */
export type Scale = (value: number) => number;

/** Seconds, milliseconds, microseconds and nanoseconds. */
const TICKS_PER_SECOND = [1, 1e3, 1e6, 1e9];
/** In seconds: 1973 to 2100 where something else speaks for times, and 2000 to 2040 where nothing does. */
const ANY_EPOCH = [1e8, 4.11e9] as const;
const RECENT_EPOCH = [9.46e8, 2.21e9] as const;
const SPREADSHEET_DAY_OF_1970 = 25_569;
const DIGITS =
  /^((?:18|19|20)\d\d)(0[1-9]|1[0-2])(?:([0-2]\d|3[01])([01]\d|2[0-4])?([0-5]\d)?([0-5]\d)?)?$/;
const LEAST_ROWS = 5;
const TIME_NAME = /(?:^|_)(?:t|ts|at|dt|when)$|^ts_|time|date|epoch|unix|stamp/;
const OTHER_NAME =
  /(?:^|_)(?:\w?id|uuid|no|nr|num|number|key|code|ref|seq|sequence|serial|index|cap|qty|vol|open|high|low|close|bid|ask|gdp|nav|aum)(?:_|$)|volume|price|amount|total|count|size|bytes|offset|value|loss|paid|claim|policy|order|invoice|account|phone|balance|revenue|sales|assets|shares|supply|population|marketcap|duration|elapsed|latency|uptime|runtime/;

const numbersOf = ({ sample }: TableColumn) =>
  sample.map((cell) => parseFloat(cell.replace(',', '.'))).filter(Number.isFinite);

/** "openTime" and "Open time" as "open_time". */
export const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[^\p{L}\d]+/gu, '_')
    .toLowerCase();

function ticksOf(numbers: readonly number[], [least, most]: readonly [number, number]) {
  return TICKS_PER_SECOND.find((ticks) =>
    numbers.every((value) => value >= least * ticks && value <= most * ticks),
  );
}

/**
 * What shows that a column holds Unix times. Steps of whole minutes do so under any heading; values
 * that merely run one way could be identifiers or running totals, so their heading must not say so.
 */
export function epochEvidence(column: TableColumn): 'clock' | 'heading' | 'order' | undefined {
  if (column.kind !== 'number') return undefined;
  const numbers = numbersOf(column);
  const ticks = ticksOf(numbers, ANY_EPOCH);
  if (ticks === undefined) return undefined;
  const { rises, falls } = countSteps(numbers);
  const steps = numbers.map((value) => Math.round(((value - numbers[0]) / ticks) * 1e3));
  const isOnClock = new Set(steps).size >= LEAST_ROWS && steps.every((step) => step % 60_000 === 0);
  const name = wordsOf(column.name);
  const isRecent = ticksOf(numbers, RECENT_EPOCH) !== undefined;
  const runsOneWay = Math.min(rises, falls) <= 0.1 * (rises + falls);
  const isTimeName = TIME_NAME.test(name) && !/duration|elapsed|latency|(?:up|run)time/.test(name);
  // Round lots fall on whole minutes too, but they do not run one way.
  if (isOnClock && (runsOneWay || !OTHER_NAME.test(name))) return 'clock';
  // A "response_time" in nanoseconds may be of the same size, but it neither runs one way nor keeps so narrow.
  const isNarrow = Math.max(...numbers) < 1.25 * Math.min(...numbers);
  if (isTimeName && (runsOneWay || (isRecent && isNarrow))) return 'heading';
  const counts = numbers.every((value, row) => Math.abs(value - numbers[0]) === row);
  const isLikely = isRecent && runsOneWay && rises + falls >= LEAST_ROWS && !counts;
  return isLikely && !OTHER_NAME.test(name) ? 'order' : undefined;
}

/** How the numbers of a column of dates count time, if their size tells. */
export function scaleOf(column: TableColumn): Scale | undefined {
  const numbers = numbersOf(column);
  const within = (least: number, most: number) =>
    numbers.every((value) => value >= least && value < most);
  if (within(1000, 2500)) return fromYear;
  if (numbers.every((value) => DIGITS.test(String(value)))) {
    return fromDigits;
  }
  if (within(2500, 80_000) && !/year|jahr|année/i.test(column.name)) {
    return (day) => Math.round((day - SPREADSHEET_DAY_OF_1970) * DAY * 1000);
  }
  // A long history passes through 1970, so its unit is told by the value farthest from then.
  const ticks = ticksOf([Math.max(...numbers.map(Math.abs))], ANY_EPOCH);
  if (ticks === undefined) return undefined;
  return ticks === 1 ? (seconds) => seconds * 1000 : (value) => value / (ticks / 1000);
}

function fromYear(value: number): number {
  const year = Math.floor(value);
  const start = Date.UTC(year, 0);
  return Math.round(start + (value - year) * (Date.UTC(year + 1, 0) - start));
}

/** 202401, or 2024013123 with the hour. */
function fromDigits(value: number): number {
  const parts: (string | undefined)[] | null = DIGITS.exec(String(value));
  if (!parts) return NaN;
  const [, year = '', month = '', day = 1, hour = 0, minute = 0, second = 0] = parts;
  return Date.UTC(+year, +month - 1, +day, +hour, +minute, +second);
}
