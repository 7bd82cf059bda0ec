import { ParetianError } from '@paretian/core';
import { quote, type RowNoun } from '../text.js';
import { unpack, type DateOrder } from './calendar.js';

const DAY = 86_400;

/** Follows the dates under one reading of day and month, and holds only the latest. */
class Course {
  gaps = 0;
  rises = false;
  /** The first line whose date lies before the one above it. */
  fall: number | undefined;
  private instant = NaN;
  private year = NaN;

  constructor(readonly order: DateOrder) {}

  addDate(packed: number, seconds: number, line: number): void {
    const [written, month, day] = unpack(packed, this.order);
    if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) {
      this.gaps++;
      return;
    }
    // A two-digit year belongs to the century that puts it nearest the year above it.
    const century = 100 * Math.round(((this.year || 2000) - written) / 100);
    this.year = written >= 100 ? written : written + century;
    this.addInstant(Date.UTC(this.year, month - 1) / 1000 + (day - 1) * DAY + seconds, line);
  }

  addInstant(instant: number, line: number): void {
    if (instant > this.instant) this.rises = true;
    if (instant < this.instant) this.fall ??= line;
    if (!Number.isNaN(instant)) this.instant = instant;
  }
}

/** Checks in constant memory that the rows run from oldest to newest, where they cannot be sorted. */
export class OrderCheck {
  private readonly courses = (['day-first', 'month-first', 'year-first'] as const).map(
    (order) => new Course(order),
  );

  constructor(
    private readonly name: string,
    private readonly numbered: boolean,
    private readonly order: DateOrder | undefined,
    private readonly rowNoun: RowNoun,
  ) {}

  add(key: number, seconds: number, line: number): void {
    for (const course of this.courses) {
      if (this.numbered) course.addInstant(key, line);
      else course.addDate(key, seconds, line);
    }
    if (this.courses.every(({ fall }) => fall !== undefined)) throw this.refusal(line);
  }

  /** Throws unless every reading that the dates allow has them oldest first. */
  finish(): void {
    const fewest = Math.min(...this.courses.map(({ gaps }) => gaps));
    const possible = this.courses.filter(({ gaps }) => gaps === fewest);
    const given = possible.filter(({ order }) => order === this.order);
    if (this.order && given.length === 0) {
      throw new ParetianError(
        'invalid-option',
        `Some dates in ${quote(this.name)} do not exist with --date-order ${this.order}. Try --date-order ${possible[0].order}.`,
      );
    }
    // A two-digit year seldom comes first: consider it only if the rows are otherwise out of order.
    const usual = possible.filter(({ order }) => order !== 'year-first');
    const isUsual = usual.some(({ rises, fall }) => !rises || fall === undefined);
    const readings = this.order ? given : isUsual ? usual : possible;
    const line = readings.find(({ fall }) => fall !== undefined)?.fall;
    if (line === undefined) return;
    const rising = readings.find(({ fall }) => fall === undefined);
    if (!rising) throw this.refusal(line);
    throw new ParetianError(
      'invalid-option',
      `Dates in ${quote(this.name)} can be read in more than one way, which changes the order of the rows at ${this.rowNoun} ${line}. If they run oldest first, pass --date-order ${rising.order}.`,
    );
  }

  private refusal(line: number): ParetianError {
    return new ParetianError(
      'invalid-data',
      `The dates in ${quote(this.name)} do not run oldest first (${this.rowNoun} ${line}), and rows that are streamed cannot be put in order. ` +
        "Sort the file, leave out --stream, or pass --date-order ignore to keep the file's order.",
    );
  }
}
