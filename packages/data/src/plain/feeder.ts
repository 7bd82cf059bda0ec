import type { WrittenNumber } from '../cells/number.js';
import type { Stamp } from '../column/date-reader.js';
import { labelsOf } from '../column/plan.js';
import type { TableReader } from '../column/table-reader.js';
import type { Row } from '../input/rows.js';
import type { Coders } from './coders.js';
import type { Cells } from './grid.js';
import type { NumberColumn } from './number-column.js';
import { PlainStamps } from './stamps.js';

/** A shorter run of plain lines saves less than it costs to change readers. */
export const LEAST_RUN = 4;
const SHORT_BLOCK = 8;
const ROWS_BETWEEN_TRIES = 64;

/** Where blocks come out short, it is not worth trying after every row. */
export const rowsUntilNextTry = (blockLength: number): number =>
  blockLength < SHORT_BLOCK ? ROWS_BETWEEN_TRIES : 1;

/** How a format gives the regular lines of its grid. Cells and rows are those of the general reader. */
export interface PlainLines {
  readonly grid: Cells;
  readonly width: number;
  /** One for each column of values in the plan. */
  readonly values: readonly NumberColumn[];
  /** Without them, rows that have keys go singly. */
  readonly coders?: Coders | undefined;
  /** A cell that is likely to recur. */
  textAt(line: number, index: number): string;
  dateAt(line: number, index: number): string;
  rowAt(line: number): Row;
}

/** Hands plain lines of a grid to the table's reader, and makes no string that it does not need. */
export class Feeder {
  /** The line of the file that the grid starts with. */
  firstLine = 0;
  /** The columns of values whose cells have no unit behind the number. */
  private readonly parsed: boolean[];
  private readonly textIndices: number[];
  private readonly dateIndices: number[];
  private readonly stamps: PlainStamps | undefined;
  private readonly takesBlocks: boolean;
  /** The one row that stands for each line in turn. */
  private readonly row: Row & { numbers: (WrittenNumber | undefined)[] };

  constructor(
    private readonly lines: PlainLines,
    private readonly reader: TableReader,
  ) {
    const { values, dates } = reader.plan;
    this.parsed = values.map(({ evidence }) => !evidence.unit);
    this.textIndices = labelsOf(reader.plan);
    this.dateIndices = [dates?.column, dates?.time].flatMap((column) => column?.index ?? []);
    this.stamps = dates && new PlainStamps(lines.grid, dates);
    this.takesBlocks = reader.takesBlocks;
    this.row = {
      line: 0,
      cells: new Array<string>(lines.width).fill(''),
      text: '',
      numbers: values.map(() => undefined),
      copy: () => lines.rowAt(this.row.line - this.firstLine),
    };
  }

  /** Reads the numbers of the passage that the grid now holds. */
  start(firstLine: number): void {
    this.firstLine = firstLine;
    for (const column of this.lines.values) column.read();
  }

  /** Adds the plain lines from `first` up to `end`. More data must follow them. */
  add(first: number, end: number): void {
    for (let line = first; line < end;) {
      const count = this.takesBlocks ? this.addBlock(line, end) : this.addKeyed(line, end);
      line += count;
      const stop = Math.min(end, line + rowsUntilNextTry(count));
      this.addEach(line, stop);
      line = stop;
    }
  }

  /** Returns how many lines it could add. */
  private addBlock(first: number, end: number): number {
    const settled = this.reader.settled(this.lines.values[0].numbers, first, end);
    const { values, stamps } = this.dated(settled, first);
    this.reader.addNumbers(values, this.firstLine + first, stamps);
    return values.length;
  }

  private addKeyed(first: number, end: number): number {
    const { reader, lines } = this;
    if (!lines.coders) return 0;
    const numbers = reader.unambiguous(lines.values[0].numbers, first, end);
    const { values, stamps } = this.dated(numbers, first);
    lines.coders.start = first;
    reader.addKeyed({
      values,
      stamps,
      firstLine: this.firstLine + first,
      coders: lines.coders.all,
      rowAt: (row) => lines.rowAt(first + row),
    });
    return values.length;
  }

  /** The numbers of the lines from `first` on, as far as their dates are plain too. */
  private dated(numbers: Float64Array, first: number) {
    const stamps = this.stamps?.run(first, first + numbers.length);
    return { values: numbers.subarray(0, stamps?.keys.length), stamps };
  }

  private addEach(first: number, end: number): void {
    for (let line = first; line < end; line++) {
      this.fill(line);
      this.reader.addData(this.row, this.stampAt(line));
    }
  }

  private fill(line: number): void {
    const { row, lines, textIndices } = this;
    row.line = this.firstLine + line;
    for (let at = 0; at < lines.values.length; at++) {
      const column = lines.values[at];
      const isPlain = this.parsed[at] && column.moveTo(line);
      row.numbers[at] = isPlain ? column : undefined;
      if (!isPlain) row.cells[column.index] = lines.textAt(line, column.index);
    }
    for (let at = 0; at < textIndices.length; at++) {
      row.cells[textIndices[at]] = lines.textAt(line, textIndices[at]);
    }
  }

  /** A date that is not plain is put among the cells instead. */
  private stampAt(line: number): Stamp | undefined {
    if (!this.stamps) return undefined;
    const stamp = this.stamps.at(line);
    if (stamp) return stamp;
    for (const index of this.dateIndices) this.row.cells[index] = this.lines.dateAt(line, index);
    return undefined;
  }
}
