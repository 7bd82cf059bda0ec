import type { DecimalMark } from '../../cells/number.js';
import { CellTexts } from '../../plain/cell-texts.js';
import { cellText } from '../cells.js';
import type { RecordGrid } from './record-grid.js';

const SHORT_INTEGER = /^-?[1-9]\d{0,14}$/;

/** The values of regular lines as the general reader writes them. */
export class RecordTexts {
  private readonly written: CellTexts;

  constructor(
    private readonly grid: RecordGrid,
    readonly mark: DecimalMark | undefined,
  ) {
    this.written = new CellTexts(grid);
  }

  at(line: number, index: number): string {
    const text = this.written.at(line, index);
    const isAsWritten = this.grid.isString || SHORT_INTEGER.test(text);
    return isAsWritten ? text : cellText(JSON.parse(text), this.mark);
  }
}
