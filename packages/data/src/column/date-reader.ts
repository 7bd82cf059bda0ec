import { parseDate, parseShortMonth, parseTime, type DateCell } from '../cells/date.js';
import { parseNumber } from '../cells/number.js';
import type { Row } from '../input/rows.js';
import type { TableColumn } from '../table/table.js';
import { midnightOf, pack, unpack, type DateOrder } from './calendar.js';
import { DATE_ORDERS } from './date-readings.js';
import { scaleOf, type Scale } from './numbered-dates.js';

/** A row's date, before its order of day and month is known. */
export interface Stamp {
  /** A packed date, a numbered date as it is, or NaN. */
  key: number;
  seconds: number;
  date: DateCell | undefined;
  text: string;
}

/** The same for a block of rows. */
export interface Stamps {
  keys: Float64Array;
  seconds: Float64Array;
}

/** To the microsecond, which undoes the rounding of a sum of seconds. */
const fromSeconds: Scale = (seconds) => {
  const whole = Math.floor(seconds);
  return whole * 1000 + Math.round((seconds - whole) * 1e6) / 1000;
};

/** Reads the dates of one column, with the times of day that may stand beside it. */
export class DateReader {
  readonly isNumbered: boolean;
  /** From an instant to milliseconds since 1970. Numbers of no known kind only order the rows. */
  readonly scale: Scale | undefined;
  private possible: readonly DateOrder[] = DATE_ORDERS;
  private lastOpen = NaN;
  private latest: Pick<Stamp, 'text' | 'date'> = { text: '', date: undefined };
  private readonly parse: (text: string) => DateCell | undefined;

  constructor(
    readonly column: TableColumn,
    form: 'date' | 'short-month' | 'number',
    readonly time: TableColumn | undefined,
  ) {
    this.isNumbered = form === 'number';
    this.scale = this.isNumbered ? scaleOf(column) : fromSeconds;
    this.parse = form === 'date' ? parseDate : (text) => parseShortMonth(text) ?? parseDate(text);
  }

  /** The only order in which all dates so far exist, if there is just one. */
  get provenOrder(): DateOrder | undefined {
    return this.possible.length === 1 ? this.possible[0] : undefined;
  }

  hasDate({ cells }: Row): boolean {
    const text = cells.at(this.column.index) ?? '';
    return (this.isNumbered ? parseNumber : this.parse)(text) !== undefined;
  }

  read({ cells }: Row): Stamp {
    const stamp = this.stampOf(cells.at(this.column.index) ?? '');
    if (this.time) stamp.seconds = parseTime(cells.at(this.time.index) ?? '') ?? stamp.seconds;
    if (stamp.date?.open && stamp.key !== this.lastOpen) {
      const key = (this.lastOpen = stamp.key);
      this.possible = this.possible.filter(
        (order) => !Number.isNaN(midnightOf(unpack(key, order), 0)),
      );
    }
    return stamp;
  }

  /** The days of the first rows. */
  sampled(): Stamp[] {
    return this.column.sample.map((text) => this.stampOf(text));
  }

  /** An instant as a message shows it. */
  show(instant: number): string {
    const time = new Date(this.scale?.(instant) ?? NaN);
    if (Number.isNaN(time.getTime()) || (this.isNumbered && instant > 0 && instant < 2500)) {
      return String(instant);
    }
    return time
      .toISOString()
      .replace(/(?:T00:00:00)?\.000Z|Z/, '')
      .replace('T', ' ');
  }

  private stampOf(text: string): Stamp {
    if (this.isNumbered) {
      return { key: parseFloat(text.replace(',', '.')), seconds: 0, date: undefined, text };
    }
    // Rows often share their day.
    if (text !== this.latest.text) this.latest = { text, date: this.parse(text) };
    const { date } = this.latest;
    return { key: date ? pack(date) : NaN, seconds: date?.seconds ?? 0, date, text };
  }
}
