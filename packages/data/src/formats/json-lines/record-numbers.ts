import { NumberColumn } from '../../plain/number-column.js';
import type { RecordGrid } from './record-grid.js';
import type { RecordTexts } from './record-texts.js';

/** Between these, a number is written without an exponent, and so with a mark unless it is whole. */
const [LEAST, MOST] = [1e-6, 1e21];

/** The plain numbers of one key, each as `parseNumber` reads the text that `cellText` gives it. */
export class RecordNumbers extends NumberColumn {
  constructor(
    private readonly records: RecordGrid,
    private readonly texts: RecordTexts,
    index: number,
    codes: ReadonlySet<number>,
  ) {
    super(records, index, codes);
  }

  override get text(): string {
    return this.texts.at(this.line, this.index);
  }

  /** JSON leaves no doubt of its mark, and 1.0 is the whole number 1. A string is as in CSV. */
  override read(): void {
    super.read();
    const { records, numbers, index } = this;
    const { point, comma } = numbers;
    const [own, other] = this.texts.mark === 'comma' ? [comma, point] : [point, comma];
    for (let line = 0; line < records.lineCount; line++) {
      if (records.regular[line] === 0) continue;
      records.locate(line, index);
      if (records.isString) continue;
      const value = point[line] + 0;
      const size = Math.abs(value);
      if (size >= MOST || (size < LEAST && size > 0)) numbers.clear(line);
      else {
        own[line] = value;
        other[line] = Number.isInteger(value) ? value : NaN;
      }
    }
  }
}
