import { type Advice, type Warning } from '@paretian/core';
import { counted, type RowNoun } from '../text.js';

const LINES_SHOWN = 5;

/** Counts the places where one thing happened, and remembers the first few lines. */
export class Tally {
  count = 0;
  private readonly lines: number[] = [];

  constructor(private readonly rowNoun: RowNoun) {}

  add(line: number): void {
    if (this.count++ < LINES_SHOWN) this.lines.push(line);
  }

  /** No note, or one whose sentence is given the count, such as "2 rows". */
  notes(
    code: string,
    noun: string,
    sentence: (count: string) => string,
    advice?: readonly Advice[],
  ): Warning[] {
    if (this.count === 0) return [];
    const lines = [...new Set(this.lines)];
    const place = `${this.rowNoun}${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${this.count > LINES_SHOWN ? ', …' : ''}`;
    return [{ code, message: `${sentence(counted(this.count, noun))} (${place}).`, advice }];
  }
}
