import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { isPartialDate, parseShortMonth, parseTime } from '../cells/date.js';
import { kindOf } from '../cells/kind.js';
import { parseNumber } from '../cells/number.js';
import type { Settings } from '../options.js';
import { holdsCompactDates, holdsNumberedDates, isNamedAsDate } from '../table/choose.js';
import type { Table, TableColumn } from '../table/table.js';
import { quote, quoteAll } from '../text.js';
import { instantsOf } from './calendar.js';
import { DateReader } from './date-reader.js';
import { columnFor } from './named-column.js';
import { epochEvidence, scaleOf } from './numbered-dates.js';
import { countSteps, directionOf } from './order.js';

/** Months in Italian, Spanish or Portuguese, but more often labels such as "set 12". */
const ALSO_WORDS = /^(?:set|gen|out|ago)(?!\p{L})/iu;
const YEAR_AND_MONTH = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])$/;
/** A sample of this many rows may be the start of a longer file. */
const LONG_SAMPLE = 900;

/** The column that dates the rows, if one does. It is the same whichever columns are read. */
export function dateColumnOf(
  table: Table,
  chosen: readonly TableColumn[],
  settings: Settings,
  notes: Warning[],
): DateReader | undefined {
  const readerOf = (column: TableColumn) => {
    const next = table.columns.at(column.index + 1);
    const hasTime = next && !chosen.includes(next) && parseTime(next.sample[0] ?? '') !== undefined;
    const isNumbered = column.kind === 'number' && !holdsCompactDates(column);
    const form = isNumbered ? 'number' : holdsShortMonths(column) ? 'short-month' : 'date';
    return new DateReader(column, form, hasTime ? next : undefined);
  };
  if (settings.dateColumn !== undefined) {
    return checked(readerOf(columnFor('dateColumn', table, settings.dateColumn)));
  }
  const columns = table.columns.filter((column) => !chosen.includes(column) || isOwnDate(column));
  const written = columns.filter((column) => column.kind === 'date' || holdsCompactDates(column));
  const ranks = [
    written,
    columns.filter(holdsNumberedDates),
    columns.filter(holdsShortMonths),
    columns.filter(epochEvidence),
  ].map((rank) => (table.columns.length > 1 ? rank.map(readerOf) : []));
  const rivals = ranks.map((rank) => rank.filter(mayVary)).find((rank) => rank.length > 0);
  if (rivals) return bestOf(rivals, settings, notes);
  const constant = ranks.flat().at(0);
  const unread =
    !constant && columns.filter((column) => !chosen.includes(column)).find(mayHoldDates);
  if (unread) {
    notes.push({
      code: 'dates-unread',
      message: `Cannot read dates such as ${quote(unread.sample[0])} in ${quote(unread.name)}, so the rows keep their order. Returns need the oldest first.`,
    });
  }
  return constant;
}

function checked(dates: DateReader): DateReader {
  const { name, kind, sample } = dates.column;
  if (kind === 'missing' || dates.sampled().some(({ key }) => !Number.isNaN(key))) return dates;
  throw new ParetianError(
    'invalid-option',
    `Cannot read ${quote(sample.find(Boolean) ?? '')} in ${quote(name)} as a date.`,
    { advice: [pass('dateColumn', undefined, 'to choose another')] },
  );
}

/** Values that are read as data date their own rows only where they are beyond doubt. */
function isOwnDate(column: TableColumn): boolean {
  if (holdsCompactDates(column)) return true;
  if (holdsNumberedDates(column)) return scaleOf(column) !== undefined;
  return epochEvidence(column) === 'clock';
}

/** The first rows of a long table of many series may all belong to its first date. */
function mayVary({ column, time }: DateReader): boolean {
  const varies = ({ sample }: TableColumn) =>
    new Set(sample.filter((cell) => kindOf(cell) !== 'missing')).size > 1;
  const mayGoOn = column.sample.length >= LONG_SAMPLE && /^date$/i.test(column.name);
  return varies(column) || (time !== undefined && varies(time)) || mayGoOn;
}

/** The first that has the rows in order, or nearly. Where the order matters, a doubt is reported. */
function bestOf(rivals: DateReader[], { ordered }: Settings, notes: Warning[]): DateReader {
  if (rivals.length === 1) return rivals[0];
  const all = rivals.map(trendOf);
  const trends = all.filter((trend) => !all.some((other) => isCoarser(trend, other)));
  const inOrder = trends.find(({ contrary }) => contrary === 0) ?? trends.find(isNearlyInOrder);
  const { dates, falls } = inOrder ?? trends[0];
  const isOpposed = trends.some((other) => isNearlyInOrder(other) && other.falls !== falls);
  if (ordered && trends.length > 1 && (!inOrder || isOpposed)) {
    const others = rivals.filter((rival) => rival !== dates).map(({ column }) => column.name);
    notes.push({
      code: 'date-column-chosen',
      message: `Ordered the rows by ${quote(dates.column.name)}, though there are also dates in ${quoteAll(others)}.`,
      advice: [pass('dateColumn', undefined, 'to choose another')],
    });
  }
  return dates;
}

/** How the dates of a column run in the first rows. */
interface Trend {
  dates: DateReader;
  /** How often the date changes, and how often it does so against the usual direction. */
  steps: number;
  contrary: number;
  falls: boolean;
}

function trendOf(dates: DateReader): Trend {
  const keys = Float64Array.from(dates.sampled(), ({ key }) => key);
  const readings = (['day-first', 'month-first'] as const).map((order) => {
    const { rises, falls } = countSteps(
      dates.isNumbered ? keys : instantsOf(keys, undefined, order),
    );
    return { dates, steps: rises + falls, contrary: Math.min(rises, falls), falls: falls > rises };
  });
  return readings.sort((a, b) => b.steps - a.steps || a.contrary - b.contrary)[0];
}

/** Series that are stacked step back once each. */
const isNearlyInOrder = ({ steps, contrary }: Trend) => contrary <= steps / 10;

/** A date that holds for a whole series, such as the day of its listing, cannot order its rows. */
function isCoarser({ steps, dates }: Trend, other: Trend): boolean {
  if (dates.time || steps >= other.steps / 2 || !isNearlyInOrder(other)) return false;
  return other.contrary === 0 || steps <= other.contrary;
}

/** Months such as "Mar-08", with no "Mar-8" among them to show that the numbers are days. */
function holdsShortMonths(column: TableColumn): boolean {
  const cells = column.sample.filter((cell) => kindOf(cell) !== 'missing');
  const months = cells.filter(parseShortMonth);
  return (
    months.length > cells.length / 2 &&
    cells.filter(isPartialDate).every(parseShortMonth) &&
    (isNamedAsDate(column) || !months.every((cell) => ALSO_WORDS.test(cell)))
  );
}

/** Whether a column that is not read as dates may yet show that the rows are out of order. */
function mayHoldDates(column: TableColumn): boolean {
  const { kind, sample } = column;
  if (kind === 'text') {
    return isNamedAsDate(column) || sample.filter(isPartialDate).length > sample.length / 2;
  }
  // Without a heading that says so, 202401 may as well be a policy number.
  const numbers = sample.filter((cell) => parseNumber(cell));
  return (
    numbers.every((cell) => YEAR_AND_MONTH.test(cell)) &&
    directionOf(numbers.map(Number)) !== 'rising'
  );
}
