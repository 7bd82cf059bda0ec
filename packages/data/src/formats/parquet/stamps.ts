import { blankDate } from '../../cells/date.js';
import { DAY, pack } from '../../column/calendar.js';
import type { DateReader, Stamp, Stamps } from '../../column/date-reader.js';
import { ABSENT, Entries, wordsOf, type Block } from './block.js';

const LAST_YEAR = 9999;

/** Reads stored dates and times as `DateReader` reads their text, always into the same stamp. */
export class StoredStamps {
  private readonly date = blankDate();
  private readonly stamp: Stamp;
  private keys = new Float64Array(0);
  private seconds = new Float64Array(0);
  private days = NaN;
  private entries = new Entries([]);
  private words: Int32Array | undefined;

  constructor(private readonly dates: DateReader) {
    const date = dates.isNumbered ? undefined : this.date;
    this.stamp = { key: NaN, seconds: 0, date, text: '' };
  }

  /** Nothing if the row's date must be read from its text. */
  at({ entries, places }: Block, row: number): Stamp | undefined {
    const { stamp } = this;
    const place = places ? places[row] : row;
    if (place === ABSENT || this.dates.time) return undefined;
    if (this.dates.isNumbered) {
      stamp.key = entries.numbers[place] + 0;
      return Number.isFinite(stamp.key) ? stamp : undefined;
    }
    if (entries !== this.entries) {
      this.entries = entries;
      this.words = entries.values instanceof BigInt64Array ? wordsOf(entries.values) : undefined;
    }
    const ticks = entries.clock?.ticks;
    if (ticks === 'days') this.set(Number(entries.values[place]), 0);
    else if (ticks && this.words) this.split(this.words, place, ticks);
    else return undefined;
    return Number.isNaN(stamp.key) ? undefined : stamp;
  }

  /** The stamps of the rows from `first` on, up to `end` or the first that needs its text. */
  run(block: Block, first: number, end: number): Stamps {
    if (this.keys.length < end - first) {
      this.keys = new Float64Array(block.length);
      this.seconds = new Float64Array(block.length);
    }
    const { keys, seconds, stamp } = this;
    let count = 0;
    while (first + count < end && this.at(block, first + count)) {
      const start = count;
      seconds[count++] = stamp.seconds;
      if (stamp.date) count = this.restOfDay(block, first, count, end - first);
      keys.fill(stamp.key, start, count);
    }
    return { keys: keys.subarray(0, count), seconds: seconds.subarray(0, count) };
  }

  /** Fills `seconds` from `count` on while the day stays the same, and returns how far it came. */
  private restOfDay(
    { entries, places }: Block,
    first: number,
    count: number,
    most: number,
  ): number {
    const { words, seconds } = this;
    const ticks = entries.clock?.ticks;
    if (!words || typeof ticks !== 'number') return count;
    const day = DAY * ticks;
    const midnight = this.days * day;
    for (; count < most; count++) {
      const place = places ? places[first + count] : first + count;
      const since = place === ABSENT ? -1 : ticksSince(midnight, words, place);
      if (since < 0 || since >= day) break;
      seconds[count] = secondsOf(since, ticks);
    }
    return count;
  }

  private split(words: Int32Array, place: number, ticks: number): void {
    const day = DAY * ticks;
    // Rounding may put this one day off.
    let days = Math.floor(ticksSince(0, words, place) / day);
    const since = ticksSince(days * day, words, place);
    if (since < 0) days--;
    else if (since >= day) days++;
    this.set(days, secondsOf(ticksSince(days * day, words, place), ticks));
  }

  private set(days: number, seconds: number): void {
    const { date, stamp } = this;
    stamp.seconds = date.seconds = seconds;
    // Neighbouring rows mostly share their day.
    if (days === this.days) return;
    this.days = days;
    const midnight = new Date(days * DAY * 1000);
    date.year = midnight.getUTCFullYear();
    date.month = midnight.getUTCMonth() + 1;
    date.day = midnight.getUTCDate();
    stamp.key = date.year >= 0 && date.year <= LAST_YEAR ? pack(date) : NaN;
  }
}

/** Exact from a midnight near by in any year of four digits, even in nanoseconds. */
function ticksSince(midnight: number, words: Int32Array, place: number): number {
  return words[2 * place + 1] * 2 ** 32 - midnight + (words[2 * place] >>> 0);
}

/** Rounded as the text of a time is: first the seconds with their decimals, then the sum. */
function secondsOf(sinceMidnight: number, ticks: number): number {
  const whole = 60 * Math.floor(sinceMidnight / (60 * ticks));
  return whole + (sinceMidnight - whole * ticks) / ticks;
}
