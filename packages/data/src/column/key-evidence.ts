/** The share of repeated dates that a key must tell apart. Some rows of a long table may be doubled. */
const LEAST_EXPLAINED = 0.75;

/** Two rows with one date, and their keys. */
export interface Clash {
  lines: [number, number];
  instant: number;
  codes: [number, number];
}

/** Follows rows from oldest to newest, to see whether a key splits them into series. */
export class KeyEvidence {
  /** The first rows that share a date and differ in their key. */
  clash: Clash | undefined;
  /** The first two keys, and how often the key changes from one row to the next. */
  readonly opening: number[] = [];
  changes = 0;
  private readonly latest = new Map<number, { date: number; value: number }>();
  private readonly previous = { instant: NaN, code: NaN, value: NaN, line: 0 };
  private rows = 0;
  private dates = 0;
  /** Rows whose date and key have both been seen together. */
  private doubled = 0;
  /** Rows whose key was also there on the date before. */
  private continued = 0;
  private stepsInKey = 0;
  private stepsInRows = 0;

  add(instant: number, code: number, value: number, line: number): void {
    const { previous } = this;
    if (instant !== previous.instant) this.dates++;
    else if (code !== previous.code) {
      this.clash ??= { lines: [previous.line, line], instant, codes: [previous.code, code] };
    }
    if (code !== previous.code && this.rows > 0) this.changes++;
    const latest = this.latest.get(code);
    if (latest) {
      if (latest.date === this.dates) this.doubled++;
      if (latest.date === this.dates - 1) this.continued++;
      this.stepsInKey += Math.abs(value - latest.value) || 0;
      this.stepsInRows += Math.abs(value - previous.value) || 0;
      latest.date = this.dates;
      latest.value = value;
    } else {
      this.latest.set(code, { date: this.dates, value });
      if (this.opening.length < 2) this.opening.push(code);
    }
    this.rows++;
    previous.instant = instant;
    previous.code = code;
    previous.value = value;
    previous.line = line;
  }

  /**
   * Whether each key has one row a date, and goes on from date to date. The side of a trade fails
   * the first test, and its trader or its number the second.
   */
  get explainsRepeats(): boolean {
    const repeats = this.rows - this.dates;
    const recurring = this.rows - this.latest.size;
    return (
      repeats > 0 &&
      this.doubled <= (1 - LEAST_EXPLAINED) * repeats &&
      recurring >= this.rows / 2 &&
      this.continued >= 0.7 * (recurring - this.doubled)
    );
  }

  /** Whether the values move far less within a key than from row to row, as several prices do. */
  get separatesLevels(): boolean {
    return this.latest.size <= this.rows / 5 && this.stepsInKey < this.stepsInRows / 4;
  }

  /** Whether they move less from row to row, as where the key counts the hours of a day. */
  get interruptsSeries(): boolean {
    return this.stepsInRows < 0.8 * this.stepsInKey;
  }
}
