import { NumberList } from './number-list.js';

/** Whole numbers that mostly advance by a fixed step, such as lines. Only the breaks are held. */
export class RunList {
  private length = 0;
  private expected = NaN;
  /** The position and the value of each break. */
  private readonly breaks = new NumberList();

  constructor(private readonly step: number) {}

  push(value: number): void {
    if (value !== this.expected) {
      this.breaks.push(this.length);
      this.breaks.push(value);
    }
    this.expected = value + this.step;
    this.length++;
  }

  /** Adds `count` numbers, at least one, that advance by the step. */
  pushRun(first: number, count: number): void {
    this.push(first);
    this.expected += (count - 1) * this.step;
    this.length += count - 1;
  }

  /** Hands over the numbers, once. */
  take(): Uint32Array {
    const all = new Uint32Array(this.length);
    const breaks = this.breaks.take();
    for (let run = 0; run < breaks.length; run += 2) {
      const end = breaks.at(run + 2) ?? all.length;
      let value = breaks[run + 1];
      for (let at = breaks[run]; at < end; at++, value += this.step) all[at] = value;
    }
    return all;
  }
}
