import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import type { Settings } from '../options.js';
import { counted, quote } from '../text.js';
import { instantsOf, unpack, type DateOrder } from './calendar.js';
import { Course, type Run } from './course.js';
import type { DateReader, Stamp, Stamps } from './date-reader.js';
import { DATE_ORDERS, possibleReadings, unsettled, type Doubt } from './date-readings.js';
import { NumberList } from './number-list.js';
import { chronologicalOrder, directionOf } from './order.js';

/** The dates of some rows, in the order of the file. */
export interface Dating {
  /** Numbers that order the rows: seconds since 1970, or numbered dates as they are. NaN for none. */
  instants: Float64Array;
  /** Other readings, which give the same order but other dates, and the question that settles them. */
  doubt?: { rivals: Float64Array[]; question: ParetianError };
}

/** Keeps the date of each row, to put the rows oldest first at the end. */
export class Timeline {
  private undated = 0;
  private undatedValues = 0;
  private length = 0;
  /** One for each row if they are numbered, and else for each run of rows that share a day. */
  private readonly dates = new NumberList();
  private readonly runStarts = new NumberList();
  private latest = NaN;
  /** Ends at the last row that has a time of day. */
  private readonly seconds: NumberList;
  private firstOpen: Pick<Doubt, 'example' | 'isMonthAndNumber'> | undefined;
  private followed: Course[] | undefined;

  constructor(
    private readonly reader: DateReader,
    private readonly settings: Settings,
  ) {
    this.seconds = new NumberList(settings.expectedRows);
  }

  /** A row without a value counts too, so that all columns of a file get the same order. */
  add({ key, seconds, date, text }: Stamp, line: number, hasValue: boolean): void {
    const { sink, ordered, rowNoun, dateOrder } = this.settings;
    if (sink && !hasValue) return;
    if (Number.isNaN(key)) {
      this.undated++;
      if (hasValue) this.undatedValues++;
    }
    if (date?.yearMayBeDay || (date?.open && date.day !== date.month)) {
      this.firstOpen ??= {
        example: `${quote(text)} on ${rowNoun} ${line}`,
        isMonthAndNumber: !date.open,
      };
    }
    // Values that go to a sink cannot be rearranged, so their dates are checked and not kept.
    if (sink) {
      if (ordered && dateOrder !== 'ignore') this.follow(key, seconds, line);
      return;
    }
    this.hold(key, seconds);
  }

  /** `add` for a row that is held, and whose date can be read in one way only. */
  hold(key: number, seconds: number): void {
    if (seconds !== 0) {
      if (this.seconds.length < this.length) this.padSeconds();
      this.seconds.push(seconds);
    }
    if (this.reader.isNumbered) this.dates.push(key);
    else if (key !== this.latest) this.startRun(key, this.length);
    this.length++;
  }

  /** `add` for rows that are held or in no order, and whose dates can be read in one way only. */
  addAll({ keys, seconds }: Stamps): void {
    if (this.settings.sink) return;
    if (hasTime(seconds)) {
      this.padSeconds();
      this.seconds.pushAll(seconds);
    }
    if (this.reader.isNumbered) this.dates.pushAll(keys);
    else {
      for (let at = 0; at < keys.length; at++) {
        if (keys[at] !== this.latest) this.startRun(keys[at], this.length + at);
      }
    }
    this.length += keys.length;
  }

  private startRun(key: number, row: number): void {
    this.dates.push((this.latest = key));
    this.runStarts.push(row);
  }

  private padSeconds(): void {
    while (this.seconds.length < this.length) this.seconds.push(0);
  }

  /** Throws if rows that were streamed had to be oldest first, and were not. */
  checkStreamed(notes: Warning[]): void {
    if (this.followed) this.noteUnread(this.checkOrder(), notes);
  }

  /** The positions of the rows from oldest to newest; nothing if they stand so already. */
  arrange(instants: Float64Array, notes: Warning[]): Uint32Array | undefined {
    if (this.settings.dateOrder === 'ignore') return undefined;
    this.noteUnread(this.undatedValues, notes);
    const direction = directionOf(instants);
    if (direction === 'rising') return undefined;
    const [code, change] =
      direction === 'falling'
        ? ['order-reversed', 'run from newest to oldest, so the rows were reversed']
        : ['order-sorted', 'are out of order, so the rows were sorted oldest first'];
    notes.push({
      code,
      message: `The dates in ${quote(this.reader.column.name)} ${change}.`,
      advice: [pass('dateOrder', 'ignore', "to keep the file's order")],
    });
    return chronologicalOrder(instants);
  }

  /** Hands over the dates that were kept. Asks if a rival reading gives another order. */
  resolve(): Dating {
    const days = this.dates.take();
    if (this.reader.isNumbered) return { instants: days };
    if (this.seconds.length > 0) this.padSeconds();
    const starts = this.runStarts.take();
    const seconds = this.seconds.length > 0 ? this.seconds.take() : undefined;
    const doubt = this.doubt();
    if (!doubt) {
      const midnights = instantsOf(days, undefined, this.order ?? 'day-first');
      return { instants: addToRuns(seconds ?? new Float64Array(this.length), midnights, starts) };
    }
    const dates = addToRuns(new Float64Array(this.length), days, starts);
    for (const course of this.courses) {
      dates.forEach((date, row) => {
        course.addDate(date, seconds?.[row] ?? 0, row);
      });
    }
    const readings = this.readings(doubt);
    const all = readings.map(({ order }) => instantsOf(dates, seconds, order));
    const question = unsettled(readings, doubt);
    if (all.length > 1) {
      const [first, ...others] = all.map(chronologicalOrder);
      if (!others.every((other) => other.every((row, at) => row === first[at]))) throw question;
    }
    const monthly = readings.findIndex(({ order }) => isMonthly(days, order));
    if (doubt.isMonthAndNumber && readings[0].order === 'day-first') {
      return {
        instants: all[0],
        doubt: { rivals: [all[0].map(() => NaN)], question: noYears(doubt) },
      };
    }
    if (all.length === 1 || monthly >= 0) return { instants: all[Math.max(0, monthly)] };
    return { instants: all[0], doubt: { rivals: all.slice(1), question } };
  }

  private get courses(): Course[] {
    return (this.followed ??= DATE_ORDERS.map((order) => new Course(order)));
  }

  /** The order that was given, or else the one that other rows of the file prove. */
  private get order(): DateOrder | undefined {
    return (
      DATE_ORDERS.find((order) => order === this.settings.dateOrder) ?? this.reader.provenOrder
    );
  }

  private noteUnread(count: number, notes: Warning[]): void {
    if (count === 0) return;
    notes.push({
      code: 'dates-unread',
      message: `Found no readable date in ${quote(this.reader.column.name)} for ${counted(count, 'value')}; each stays beside the row above it.`,
    });
  }

  private follow(key: number, seconds: number, line: number): void {
    for (const course of this.courses) {
      if (this.reader.isNumbered) course.addInstant(key, line);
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
    return firstOpen && { ...firstOpen, name: quote(this.reader.column.name), undated, given };
  }

  private unsortable(line: number): ParetianError {
    return new ParetianError(
      'invalid-data',
      `The dates in ${quote(this.reader.column.name)} do not run oldest first (${this.settings.rowNoun} ${line}), and rows that are streamed cannot be put in order. ` +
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

function hasTime(seconds: Float64Array): boolean {
  for (let row = 0; row < seconds.length; row++) if (seconds[row] !== 0) return true;
  return false;
}

/** Adds to each row the number of its run, in place. */
function addToRuns(rows: Float64Array, numbers: Float64Array, starts: Float64Array): Float64Array {
  for (let run = 0, row = 0; run < numbers.length; run++) {
    const end = run + 1 < starts.length ? starts[run + 1] : rows.length;
    for (const number = numbers[run]; row < end; row++) rows[row] += number;
  }
  return rows;
}

/** The first of every month, over more than a year: nobody records only 1 to 12 January of each. */
function isMonthly(dates: Float64Array, order: DateOrder): boolean {
  const days = [...new Set(dates)].filter((date) => !Number.isNaN(date));
  const unpacked = days.map((date) => unpack(date, order));
  return (
    unpacked.every(([, , day]) => day === 1) && unpacked.some(([year]) => year !== unpacked[0][0])
  );
}

function noYears({ name, example }: Doubt): ParetianError {
  const message = `Dates in ${name}, such as ${example}, have no year, so rows cannot be chosen by them.`;
  return new ParetianError('invalid-data', message);
}
