/** Stands before the length of a run. Before a length of 0, it stands for itself. */
const RUN = 2 ** 32 - 1;
const EMPTY = /* @__PURE__ */ new Uint32Array(0);

/** Whole numbers that may advance by a fixed step, such as lines. Only the breaks are held. */
export class RunList {
  private length = 0;
  private expected = -1;
  /** How many numbers have followed the latest break. */
  private run = 0;
  private entries = EMPTY;
  private filled = 0;

  constructor(private readonly step: number) {}

  push(value: number): void {
    if (value === this.expected) this.run++;
    else {
      if (this.run > 0) this.endRun();
      this.write(value);
      if (value >>> 0 === RUN) this.write(0);
    }
    this.expected = value + this.step;
    this.length++;
  }

  /** Adds `count` numbers, at least one, that advance by the step. */
  pushRun(first: number, count: number): void {
    this.push(first);
    this.expected += (count - 1) * this.step;
    this.run += count - 1;
    this.length += count - 1;
  }

  /** Hands over the numbers, once. */
  take(): Uint32Array {
    if (this.run > 0) this.endRun();
    const { entries, filled, step } = this;
    const all = new Uint32Array(this.length);
    for (let entry = 0, at = 0; entry < filled; entry++) {
      const value = entries[entry];
      const run = value === RUN ? entries[++entry] : 0;
      if (run === 0) all[at++] = value;
      else at = continueRun(all, at, at + run, step);
    }
    this.entries = EMPTY;
    return all;
  }

  private endRun(): void {
    this.write(RUN);
    this.write(this.run);
    this.run = 0;
  }

  private write(entry: number): void {
    if (this.filled === this.entries.length) {
      const { entries } = this;
      this.entries = new Uint32Array(Math.max(8, Math.min(4 * this.filled, this.filled + 2 ** 24)));
      this.entries.set(entries);
    }
    this.entries[this.filled++] = entry;
  }
}

function continueRun(all: Uint32Array, start: number, end: number, step: number): number {
  for (let at = start, value = all[start - 1]; at < end; at++) all[at] = value += step;
  return end;
}
