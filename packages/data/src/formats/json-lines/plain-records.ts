import type { TableReader } from '../../column/table-reader.js';
import type { Settings } from '../../options.js';
import { Feeder, LEAST_RUN } from '../../plain/feeder.js';
import { isOrdinaryLabel, rowOf } from '../cells.js';
import { RecordGrid } from './record-grid.js';
import { RecordNumbers } from './record-numbers.js';
import { RecordTexts } from './record-texts.js';

const MINUS = 45;
const ZERO = 48;

/** Reads runs of plain JSON lines from their bytes, and leaves all others to the general reader. */
export class PlainRecords {
  private readonly grid: RecordGrid;
  private readonly texts: RecordTexts;
  private readonly values: RecordNumbers[];
  private readonly feeder: Feeder;
  private label = '';

  /** A record is told from a remark by its number. The general reader changes keys with a DEL in them. */
  static suits(keys: readonly string[], { plan }: TableReader): boolean {
    const isBare = plan.values.every(({ evidence }) => !evidence.unit);
    const hasKeys = keys.length > 0 && !keys.some((key) => key.includes('\x7f'));
    return hasKeys && isBare && plan.values[0].column.kind === 'number';
  }

  constructor(keys: readonly string[], reader: TableReader, { decimal }: Settings) {
    const { values, codes } = reader.plan;
    const grid = (this.grid = new RecordGrid(keys));
    const texts = (this.texts = new RecordTexts(grid, decimal));
    this.values = values.map(({ column }) => new RecordNumbers(grid, texts, column.index, codes));
    const textAt = (line: number, index: number) => texts.at(line, index);
    const rowAt = (line: number) =>
      rowOf(
        this.feeder.firstLine + line,
        keys.map((_, index) => textAt(line, index)),
      );
    const lines = { grid, width: keys.length, values: this.values, textAt, dateAt: textAt, rowAt };
    this.feeder = new Feeder(lines, reader);
  }

  /** `addLines` is the general reader. It returns its number of lines, as this does. */
  read(
    passage: string,
    firstLine: number,
    addLines: (text: string, line: number) => number,
  ): number {
    const { grid } = this;
    if (!grid.load(passage)) return addLines(passage, firstLine);
    this.feeder.start(firstLine);
    let done = 0;
    for (let start = 0, end; start < grid.lineCount; start = end + 1) {
      end = this.endOfRun(start);
      if (end - start < LEAST_RUN) continue;
      addLines(grid.textOfLines(done, start), firstLine + done);
      // The last row of a run may be a total, and what follows is judged beside it.
      this.feeder.add(start, (done = end - 1));
    }
    addLines(grid.textOfLines(done, grid.lineCount), firstLine + done);
    return grid.lineCount;
  }

  /** The first line from `line` on that may be something other than data. */
  private endOfRun(line: number): number {
    const { lineCount, regular } = this.grid;
    const { numbers } = this.values[0];
    while (line < lineCount && regular[line] === 1 && numbers.has(line) && this.isOrdinary(line)) {
      line++;
    }
    return line;
  }

  private isOrdinary(line: number): boolean {
    const { grid } = this;
    grid.locate(line, 0);
    const first = grid.bytes[grid.start];
    if ((first - ZERO) >>> 0 <= 9 || first === MINUS) return true;
    const label = this.texts.at(line, 0);
    if (label === this.label && label !== '') return true;
    if (!isOrdinaryLabel(label)) return false;
    this.label = label;
    return true;
  }
}
