import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { quote } from '../text.js';
import { DAY, midnightOf, pack, unpack } from './calendar.js';
import type { DateReader, Stamp } from './date-reader.js';
import { DATE_ORDERS } from './date-readings.js';
import { spanOf, type Span } from './span.js';
import { Tally } from './tally.js';
import { Timeline } from './timeline.js';

export type Period = 'year' | 'month';

/**
 * Keeps the rows between `from` and `to`, and tells their year or month. Rows such as 01/02/2024
 * wait until the file shows how to read them.
 */
export class Periods {
  private readonly from: Span | undefined;
  private readonly to: Span | undefined;
  private readonly undated: Tally;
  private waiting: { row: Row; stamp: Stamp }[] = [];
  private lacksCentury = false;
  private readonly seen = { first: Infinity, last: -Infinity };
  private known = { day: NaN, key: '' };

  constructor(
    private readonly dates: DateReader,
    private readonly period: Period | undefined,
    private readonly settings: Settings,
    private readonly keep: (row: Row, stamp: Stamp, key: string) => void,
  ) {
    const { from, to } = settings;
    this.from = from === undefined ? undefined : spanOf('from', from);
    this.to = to === undefined ? undefined : spanOf('to', to);
    this.undated = new Tally(settings.rowNoun);
    if (this.from && this.to && this.from.start >= this.to.end) {
      throw new ParetianError(
        'invalid-option',
        `The period from ${quote(from ?? '')} to ${quote(to ?? '')} ends before it starts.`,
      );
    }
  }

  add(row: Row, stamp: Stamp): void {
    const { date } = stamp;
    const order =
      DATE_ORDERS.find((given) => given === this.settings.dateOrder) ?? this.dates.provenOrder;
    if (date && date.year < 100) this.lacksCentury = true;
    if (this.lacksCentury || (!order && (date?.open || this.waiting.length > 0))) {
      this.waiting.push({
        row: row.copy?.() ?? row,
        stamp: { ...stamp, date: date && { ...date } },
      });
      return;
    }
    const place = (next: Row, at: Stamp) => {
      const instant = at.date
        ? midnightOf(unpack(at.key, order ?? 'day-first'), 0) + at.seconds
        : at.key;
      if (at.date && Number.isNaN(instant)) throw this.impossible(at, next.line);
      this.place(next, at, instant);
    };
    if (this.waiting.length > 0)
      for (const held of this.waiting.splice(0)) place(held.row, held.stamp);
    place(row, stamp);
  }

  /** Places the rows that are still waiting. */
  finish(notes: Warning[]): void {
    const timeline = new Timeline(this.dates, { ...this.settings, sink: undefined });
    for (const { row, stamp } of this.waiting) timeline.add(stamp, row.line, true);
    const { instants, doubt } = timeline.resolve();
    this.waiting.forEach(({ row, stamp }, at) => {
      const key = this.keyOf(instants[at], stamp);
      if (doubt?.rivals.some((rival) => this.keyOf(rival[at], stamp) !== key)) throw doubt.question;
      this.place(row, doubt ? stamp : settled(stamp, instants[at]), instants[at]);
    });
    this.waiting = [];
    const name = quote(this.dates.column.name);
    notes.push(
      ...this.undated.notes(
        'undated-skipped',
        'row',
        (rows) => `Left out ${rows} without a readable date in ${name}`,
      ),
    );
  }

  /** A sentence on the dates that there are, for when no row is kept. */
  extent(): string {
    const { first, last } = this.seen;
    const name = quote(this.dates.column.name);
    if (first > last) return `No row has a readable date in ${name}.`;
    return `No row lies in that period: the dates in ${name} run from ${this.dates.show(first)} to ${this.dates.show(last)}.`;
  }

  private place(row: Row, stamp: Stamp, instant: number): void {
    if (Number.isNaN(this.dates.scale?.(instant))) {
      this.undated.add(row.line);
      return;
    }
    this.seen.first = Math.min(this.seen.first, instant);
    this.seen.last = Math.max(this.seen.last, instant);
    const key = this.keyOf(instant, stamp);
    if (key !== undefined) this.keep(row, stamp, key);
  }

  /** A row's year or month, by its own clock; nothing if it lies outside the period. */
  private keyOf(instant: number, { date }: Stamp): string | undefined {
    const { from, to } = this;
    const time = this.dates.scale?.(instant) ?? NaN;
    const local = time + 1000 * (date?.offset ?? 0);
    if (Number.isNaN(new Date(local).getTime())) return undefined;
    if (from && (from.isZoned ? time : local) < from.start) return undefined;
    if (to && (to.isZoned ? time : local) >= to.end) return undefined;
    if (!this.period) return '';
    const day = Math.floor(local / (1000 * DAY));
    if (day !== this.known.day) {
      this.known = {
        day,
        key: new Date(local).toISOString().slice(0, this.period === 'year' ? 4 : 7),
      };
    }
    return this.known.key;
  }

  private impossible({ text }: Stamp, line: number): ParetianError {
    return new ParetianError(
      'invalid-data',
      `The date ${quote(text)} on ${this.settings.rowNoun} ${line} does not exist in the order of day and month that is used for ${quote(this.dates.column.name)}. Correct it.`,
      { advice: [pass('dateOrder', undefined, 'to name another order')] },
    );
  }
}

/** The same date with its year in full, so that a part of the file need not work it out again. */
function settled(stamp: Stamp, instant: number): Stamp {
  const day = new Date(Math.round(instant - stamp.seconds) * 1000);
  const date = {
    year: day.getUTCFullYear(),
    month: day.getUTCMonth() + 1,
    day: day.getUTCDate(),
    open: false,
    seconds: stamp.seconds,
    offset: stamp.date?.offset,
  };
  return { ...stamp, key: pack(date), date };
}
