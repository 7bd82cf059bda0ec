import { centuryStart, DAY, midnightOf, unpack, type DateOrder } from './calendar.js';

const CENTURY = 36_525 * DAY;
/** Stands for every year that is written in full. */
const FULL = 100;

/** How the rows run under one reading of their dates. */
export interface Run {
  order: DateOrder;
  /** Rows whose date is absent, or impossible in this reading. */
  gaps: number;
  /** How often the date changes from one row to the next. */
  steps: number;
  rises: boolean;
  /** A line whose date lies before the one above it. */
  fall: number | undefined;
  /** Seconds from the earliest date to the latest. */
  span: number;
}

interface Range {
  least: number;
  most: number;
}

/**
 * Follows the dates under one reading, in bounded memory. The century of a two-digit year is known
 * only at the end, so the steps between such years are kept, as a range for each pair of years.
 */
export class Course {
  /** The first line that falls whatever the centuries turn out to be. */
  fall: number | undefined;
  private rises = false;
  private gaps = 0;
  private steps = 0;
  private instant = NaN;
  private year = FULL;
  /** Many rows in a run share their day. */
  private day = { packed: NaN, midnight: NaN, year: FULL };
  private readonly years: (Range | undefined)[] = [];
  private readonly crossings = new Map<number, Range & { line: number }>();

  constructor(private readonly order: DateOrder) {}

  addDate(packed: number, seconds: number, line: number): void {
    if (packed !== this.day.packed) {
      const date = unpack(packed, this.order);
      this.day = { packed, midnight: midnightOf(date, FULL), year: Math.min(date[0], FULL) };
    }
    this.addInstant(this.day.midnight + seconds, line, this.day.year);
  }

  addInstant(instant: number, line: number, year = FULL): void {
    if (Number.isNaN(instant)) {
      this.gaps++;
      return;
    }
    widen((this.years[year] ??= { least: instant, most: instant }), instant);
    const step = instant - this.instant;
    if (step > 0 || step < 0) this.steps++;
    if (year === this.year) {
      if (step > 0) this.rises = true;
      if (step < 0) this.fall ??= line;
    } else if (!Number.isNaN(step)) {
      const pair = this.year * (FULL + 1) + year;
      const crossing = this.crossings.get(pair);
      if (crossing) widen(crossing, step);
      else this.crossings.set(pair, { least: step, most: step, line });
    }
    this.instant = instant;
    this.year = year;
  }

  finish(): Run {
    const used = this.years.flatMap((range, year) => (range ? { year, ...range } : []));
    const firstYear = centuryStart(used.map(({ year }) => year).filter((year) => year < FULL));
    const shift = (year: number) => (year >= firstYear && year < FULL ? -CENTURY : 0);
    let { rises, fall } = this;
    for (const [pair, { least, most, line }] of this.crossings) {
      const change = shift(pair % (FULL + 1)) - shift(Math.floor(pair / (FULL + 1)));
      if (most + change > 0) rises = true;
      if (least + change < 0) fall = Math.min(fall ?? line, line);
    }
    const span =
      Math.max(...used.map(({ year, most }) => most + shift(year))) -
      Math.min(...used.map(({ year, least }) => least + shift(year)));
    return { order: this.order, gaps: this.gaps, steps: this.steps, rises, fall, span };
  }
}

function widen(range: Range, value: number): void {
  if (value < range.least) range.least = value;
  if (value > range.most) range.most = value;
}
