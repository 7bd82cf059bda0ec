import { blankDate } from '../cells/date.js';
import { PlainNumbers } from '../cells/plain-number.js';
import { readIsoDate, readTime } from '../cells/plain-time.js';
import { pack } from '../column/calendar.js';
import type { DateReader, Stamp, Stamps } from '../column/date-reader.js';
import type { Cells } from './grid.js';

const COMMA = 44;
const DAY_AND_GAP = '2024-01-31T'.length;

/** Reads ISO dates and numbered ones from a grid, always into the same stamp. */
export class PlainStamps {
  private readonly date = blankDate();
  private readonly time = blankDate();
  private readonly number = new PlainNumbers(1);
  private words: DataView = new DataView(new ArrayBuffer(0));
  private keys = new Float64Array(0);
  private seconds = new Float64Array(0);
  /** It needs no text, which messages quote only for dates that are in doubt. */
  private readonly stamp: Stamp;

  constructor(
    private readonly grid: Cells,
    private readonly dates: DateReader,
  ) {
    this.stamp = {
      key: NaN,
      seconds: 0,
      date: dates.isNumbered ? undefined : this.date,
      text: '',
    };
  }

  /** What `DateReader.read` gives for a line; nothing if that needs the text. */
  at(line: number): Stamp | undefined {
    const { grid, dates, date, stamp } = this;
    grid.locate(line, dates.column.index);
    if (dates.isNumbered) {
      stamp.key = this.literal();
      if (Number.isNaN(stamp.key)) return undefined;
    } else {
      if (!readIsoDate(grid.bytes, grid.start, grid.end, date)) return undefined;
      stamp.key = pack(date);
      stamp.seconds = date.seconds;
    }
    if (!dates.time) return stamp;
    grid.locate(line, dates.time.index);
    if (!readTime(grid.bytes, grid.start, grid.end, this.time)) return undefined;
    stamp.seconds = this.time.seconds;
    return stamp;
  }

  /** The stamps of the lines from `first` on, up to `end` or the first that needs its text. */
  run(first: number, end: number): Stamps {
    if (this.keys.length < end - first) {
      this.keys = new Float64Array(2 * (end - first));
      this.seconds = new Float64Array(this.keys.length);
    }
    const { keys, seconds, stamp } = this;
    const hasOwnTimes = !this.dates.isNumbered && !this.dates.time;
    if (this.words.buffer !== this.grid.bytes.buffer)
      this.words = new DataView(this.grid.bytes.buffer);
    let count = 0;
    while (first + count < end && this.at(first + count)) {
      keys[count] = stamp.key;
      seconds[count++] = stamp.seconds;
      if (hasOwnTimes && this.grid.end - this.grid.start > DAY_AND_GAP)
        count = this.restOfDay(first, end, count);
    }
    return { keys: keys.subarray(0, count), seconds: seconds.subarray(0, count) };
  }

  /** Reads only the times of the next lines, while their day is that of the located cell. */
  private restOfDay(first: number, end: number, count: number): number {
    const { grid, words, keys, seconds, time } = this;
    const { index } = this.dates.column;
    const key = keys[count - 1];
    const year = words.getInt32(grid.start, true);
    const month = words.getInt32(grid.start + 4, true);
    const day = words.getInt32(grid.start + DAY_AND_GAP - 4, true);
    for (; first + count < end; count++) {
      grid.locate(first + count, index);
      const { start } = grid;
      const isSameDay =
        grid.end - start > DAY_AND_GAP &&
        words.getInt32(start, true) === year &&
        words.getInt32(start + 4, true) === month &&
        words.getInt32(start + DAY_AND_GAP - 4, true) === day;
      if (!isSameDay || !readTime(grid.bytes, start + DAY_AND_GAP, grid.end, time)) break;
      keys[count] = key;
      seconds[count] = time.seconds;
    }
    return count;
  }

  /** The located cell, with whichever mark it has as the decimal one. */
  private literal(): number {
    const { grid, number } = this;
    number.read(grid.bytes, grid.start, grid.end, 0);
    const point = number.point[0];
    const comma = number.comma[0];
    if (Number.isNaN(point) || Number.isNaN(comma)) return Number.isNaN(point) ? comma : point;
    return point !== comma && grid.bytes[grid.end - 4] === COMMA ? comma : point;
  }
}
