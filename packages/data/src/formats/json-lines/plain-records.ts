import type { WrittenNumber } from '../../cells/number.js';
import type { Stamp } from '../../column/date-reader.js';
import { labelsOf } from '../../column/plan.js';
import type { TableReader } from '../../column/table-reader.js';
import type { Row } from '../../input/rows.js';
import type { Settings } from '../../options.js';
import { PlainStamps } from '../../plain/stamps.js';
import { isOrdinaryLabel, rowOf } from '../cells.js';
import { RecordGrid } from './record-grid.js';
import { RecordNumbers } from './record-numbers.js';
import { RecordTexts } from './record-texts.js';

const MINUS = 45;
const ZERO = 48;
/** A shorter run of plain lines saves less than it costs to change readers. */
const LEAST_RUN = 4;

/** Reads runs of plain JSON lines from their bytes, and leaves all others to the general reader. */
export class PlainRecords {
  private readonly grid: RecordGrid;
  private readonly texts: RecordTexts;
  private readonly values: RecordNumbers[];
  private readonly textIndices: number[];
  private readonly dateIndices: number[];
  private readonly stamps: PlainStamps | undefined;
  /** The one row that stands for each line in turn. */
  private readonly row: Row & { numbers: (WrittenNumber | undefined)[] };
  private label = '';
  private firstLine = 0;

  /** A record is told from a remark by its number. The general reader changes keys with a DEL in them. */
  static suits(keys: readonly string[], { plan }: TableReader): boolean {
    const isBare = plan.values.every(({ evidence }) => !evidence.unit);
    const hasKeys = keys.length > 0 && !keys.some((key) => key.includes('\x7f'));
    return hasKeys && isBare && plan.values[0].column.kind === 'number';
  }

  constructor(
    keys: readonly string[],
    private readonly reader: TableReader,
    { decimal }: Settings,
  ) {
    const { values, codes, dates } = reader.plan;
    const grid = (this.grid = new RecordGrid(keys));
    const texts = (this.texts = new RecordTexts(grid, decimal));
    this.values = values.map(({ column }) => new RecordNumbers(grid, texts, column.index, codes));
    this.textIndices = labelsOf(reader.plan);
    this.dateIndices = [dates?.column, dates?.time].flatMap((column) => column?.index ?? []);
    this.stamps = dates && new PlainStamps(grid, dates);
    const cellsNow = () => keys.map((_, index) => texts.at(this.row.line - this.firstLine, index));
    this.row = {
      line: 0,
      cells: keys.map(() => ''),
      text: '',
      numbers: values.map(() => undefined),
      copy: () => rowOf(this.row.line, cellsNow()),
    };
  }

  /** `addLines` is the general reader. It returns its number of lines, as this does. */
  read(
    passage: string,
    firstLine: number,
    addLines: (text: string, line: number) => number,
  ): number {
    const { grid } = this;
    if (!grid.load(passage)) return addLines(passage, firstLine);
    this.firstLine = firstLine;
    for (const column of this.values) column.read();
    let done = 0;
    for (let start = 0, end; start < grid.lineCount; start = end + 1) {
      end = this.endOfRun(start);
      if (end - start < LEAST_RUN) continue;
      addLines(grid.textOfLines(done, start), firstLine + done);
      // The last row of a run may be a total, and what follows is judged beside it.
      this.add(start, (done = end - 1));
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

  private add(first: number, end: number): void {
    const { reader } = this;
    let line = first;
    if (reader.takesBlocks) {
      const settled = reader.settled(this.values[0].numbers, first, end);
      const stamps = this.stamps?.run(first, first + settled.length);
      const values = settled.subarray(0, stamps?.keys.length);
      reader.addNumbers(values, this.firstLine + first, stamps);
      line += values.length;
    }
    // What ends a block is likely to come again, so the rest of the run goes singly.
    for (; line < end; line++) reader.addData(this.row, this.fill(line));
  }

  /** Fills the row, and returns its date unless that must be read from its text. */
  private fill(line: number): Stamp | undefined {
    const { row, values, texts } = this;
    row.line = this.firstLine + line;
    for (let at = 0; at < values.length; at++) {
      const column = values[at];
      row.numbers[at] = column.moveTo(line) ? column : undefined;
      if (!row.numbers[at]) row.cells[column.index] = column.text;
    }
    for (const index of this.textIndices) row.cells[index] = texts.at(line, index);
    const stamp = this.stamps?.at(line);
    if (!stamp) for (const index of this.dateIndices) row.cells[index] = texts.at(line, index);
    return stamp;
  }
}
