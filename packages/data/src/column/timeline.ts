import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import {
  isPartialDate,
  parseDate,
  parseShortMonth,
  parseTime,
  type DateCell,
} from '../cells/date.js';
import { kindOf } from '../cells/kind.js';
import { parseNumber } from '../cells/number.js';
import type { Row } from '../input/rows.js';
import type { Settings, Sink } from '../options.js';
import { holdsCompactDates, holdsNumberedDates, isNamedAsDate } from '../table/choose.js';
import type { Table, TableColumn } from '../table/table.js';
import { counted, quote, type RowNoun } from '../text.js';
import { instantsOf, pack, type DateOrder } from './calendar.js';
import { Course, type Run } from './course.js';
import { DATE_ORDERS, possibleReadings, unsettled, type Doubt } from './date-readings.js';
import { NumberList } from './number-list.js';
import { chronologicalOrder, directionOf } from './order.js';

/** Months in Italian, Spanish or Portuguese, but more often labels such as "set 12". */
const ALSO_WORDS = /^(?:set|gen|out|ago)(?!\p{L})/iu;
const YEAR_AND_MONTH = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])$/;

/** The timeline of a table, if one of its columns dates the rows. */
export function timelineOf(
  table: Table,
  chosen: TableColumn,
  { dateOrder, rowNoun, sink }: Settings,
  notes: Warning[],
): Timeline | undefined {
  if (dateOrder === 'ignore') return undefined;
  const others = table.columns.filter((column) => column !== chosen);
  const dated = others.filter((column) => column.kind === 'date' || holdsCompactDates(column));
  const column =
    (dated.length > 1 ? dated.find(isInOrder) : undefined) ??
    dated.at(0) ??
    others.find(holdsNumberedDates) ??
    others.find(holdsShortMonths);
  if (column) {
    const time = others.find(
      ({ index, sample }) => index === column.index + 1 && parseTime(sample[0]) !== undefined,
    );
    const numbered = dated.length === 0 && column.kind === 'number';
    return new Timeline(column, numbered, time?.index, dateOrder, rowNoun, sink);
  }
  const unread = others.find(mayHoldDates);
  if (unread) {
    notes.push({
      code: 'dates-unread',
      message: `Cannot read dates such as ${quote(unread.sample[0])} in ${quote(unread.name)}, so the rows keep their order. Returns need the oldest first.`,
    });
  }
  return undefined;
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

function isInOrder({ sample }: TableColumn): boolean {
  const dates = Float64Array.from(sample, (text) => {
    const date = parseDate(text);
    return date ? pack(date) : NaN;
  });
  const midnight = new Float64Array(dates.length);
  return (['day-first', 'month-first'] as const).some(
    (order) => directionOf(instantsOf(dates, midnight, order)) !== 'mixed',
  );
}

/** Keeps the date of each value, to put the values oldest first at the end. */
export class Timeline {
  /** How many values have no date. */
  undated = 0;
  private readonly dates = new NumberList();
  private readonly seconds = new NumberList();
  private firstOpen: Pick<Doubt, 'example' | 'isMonthAndNumber'> | undefined;
  private readonly courses = DATE_ORDERS.map((order) => new Course(order));
  private readonly parse: (text: string) => DateCell | undefined;

  constructor(
    private readonly column: TableColumn,
    /** Whether the dates are plain numbers, such as years. */
    private readonly numbered: boolean,
    private readonly timeIndex: number | undefined,
    private readonly order: DateOrder | undefined,
    private readonly rowNoun: RowNoun,
    /** Values that go to a sink cannot be rearranged, so their dates are checked and not kept. */
    private readonly sink?: Sink,
  ) {
    this.parse = holdsShortMonths(column)
      ? (text) => parseShortMonth(text) ?? parseDate(text)
      : parseDate;
  }

  /** The positions of the columns that it reads. */
  get indices(): number[] {
    return [this.column.index, ...(this.timeIndex === undefined ? [] : [this.timeIndex])];
  }

  hasDate({ cells }: Row): boolean {
    return (
      (this.numbered ? parseNumber : this.parse)(cells.at(this.column.index) ?? '') !== undefined
    );
  }

  add({ cells, line }: Row): void {
    const text = cells.at(this.column.index) ?? '';
    const date = this.numbered ? undefined : this.parse(text);
    const key = date ? pack(date) : this.numbered ? parseFloat(text.replace(',', '.')) : NaN;
    const time =
      this.timeIndex === undefined ? undefined : parseTime(cells.at(this.timeIndex) ?? '');
    if (Number.isNaN(key)) this.undated++;
    if (date?.yearMayBeDay || (date?.open && date.day !== date.month)) {
      this.firstOpen ??= {
        example: `${quote(text)} on ${this.rowNoun} ${line}`,
        isMonthAndNumber: !date.open,
      };
    }
    const seconds = time ?? date?.seconds ?? 0;
    if (this.sink?.ordered) this.follow(key, seconds, line);
    if (this.sink) return;
    this.dates.push(key);
    if (!this.numbered) this.seconds.push(seconds);
  }

  /** The values, oldest first. */
  arrange(values: Float64Array, notes: Warning[]): Float64Array {
    if (this.sink && !this.sink.ordered) return values;
    const instants = this.numbered || this.sink ? this.dates.take() : this.resolve();
    const name = quote(this.column.name);
    const unread = this.sink ? this.checkOrder() : countGaps(instants);
    if (unread > 0) {
      notes.push({
        code: 'dates-unread',
        message: `Found no readable date in ${name} for ${counted(unread, 'value')}; each stays beside the row above it.`,
      });
    }
    const direction = directionOf(instants);
    if (direction === 'rising') return values;
    const [code, change] =
      direction === 'falling'
        ? ['order-reversed', 'run from newest to oldest, so the rows were reversed']
        : ['order-sorted', 'are out of order, so the rows were sorted oldest first'];
    notes.push({
      code,
      message: `The dates in ${name} ${change}.`,
      advice: [pass('dateOrder', 'ignore', "to keep the file's order")],
    });
    const order = chronologicalOrder(instants);
    return values.map((_, index) => values[order[index]]);
  }

  /** The instants of the dates that were kept. Asks if a rival reading gives another order. */
  private resolve(): Float64Array {
    const dates = this.dates.take();
    const seconds = this.seconds.take();
    const doubt = this.doubt();
    if (!doubt) return instantsOf(dates, seconds, this.order ?? 'day-first');
    for (const course of this.courses) {
      for (let row = 0; row < dates.length; row++) course.addDate(dates[row], seconds[row], row);
    }
    const readings = this.readings(doubt);
    const instants = readings.map(({ order }) => instantsOf(dates, seconds, order));
    const [first, ...rivals] = instants.map(chronologicalOrder);
    if (rivals.every((rival) => rival.every((row, index) => row === first[index]))) {
      return instants[0];
    }
    throw unsettled(readings, doubt);
  }

  private follow(key: number, seconds: number, line: number): void {
    for (const course of this.courses) {
      if (this.numbered) course.addInstant(key, line);
      else course.addDate(key, seconds, line);
    }
    if (this.courses.every(({ fall }) => fall !== undefined)) throw this.unsortable(line);
  }

  /** Throws unless every reading that remains has the streamed rows oldest first; counts its gaps. */
  private checkOrder(): number {
    const doubt = this.doubt();
    const readings = doubt
      ? this.readings(doubt)
      : [this.courses[DATE_ORDERS.indexOf(this.order ?? 'day-first')].finish()];
    const line = readings.find(({ fall }) => fall !== undefined)?.fall;
    if (line === undefined) return readings[0].gaps;
    if (doubt && readings.some(({ fall }) => fall === undefined)) throw unsettled(readings, doubt);
    throw this.unsortable(line);
  }

  private readings(doubt: Doubt): Run[] {
    const runs = this.courses.map((course) => course.finish());
    return possibleReadings(runs, doubt);
  }

  private doubt(): Doubt | undefined {
    const { firstOpen, undated, order: given } = this;
    return firstOpen && { ...firstOpen, name: quote(this.column.name), undated, given };
  }

  private unsortable(line: number): ParetianError {
    return new ParetianError(
      'invalid-data',
      `The dates in ${quote(this.column.name)} do not run oldest first (${this.rowNoun} ${line}), and rows that are streamed cannot be put in order. ` +
        'Sort the file.',
      {
        advice: [
          { option: 'stream', text: 'Or leave out stream.' },
          pass('dateOrder', 'ignore', "to keep the file's order"),
        ],
      },
    );
  }
}

function countGaps(instants: Float64Array): number {
  return instants.reduce((count, instant) => count + (Number.isNaN(instant) ? 1 : 0), 0);
}
