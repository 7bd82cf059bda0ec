import type { WrittenNumber } from '../cells/number.js';
import type { Stamp } from '../column/date-reader.js';
import type { TableReader } from '../column/table-reader.js';
import { splitLines } from '../input/lines.js';
import { singleSpaced, type Row } from '../input/rows.js';
import type { Table } from '../table/table.js';
import { cellText, CellTexts } from './cell-texts.js';
import { Coders } from './coders.js';
import { Grid } from './grid.js';
import { NumberColumn } from './number-column.js';
import { Screen } from './screen.js';
import { PlainStamps } from './stamps.js';

const SHORT_BLOCK = 8;
const ROWS_BETWEEN_TRIES = 64;

/** Hands plain lines of a grid to the table's reader, and makes no string that it does not need. */
export class PlainRows {
  readonly grid: Grid;
  readonly screen: Screen;
  private readonly values: NumberColumn[];
  /** Those whose cells have no unit behind the number. */
  private readonly parsed: boolean[];
  private readonly textIndices: number[];
  private readonly dateIndices: number[];
  private readonly stamps: PlainStamps | undefined;
  private readonly texts: CellTexts;
  private readonly takesBlocks: boolean;
  private readonly coders: Coders | undefined;
  /** The one row that stands for each line in turn. */
  private readonly row: Row & { numbers: (WrittenNumber | undefined)[] };
  /** The line of the file that the grid starts with. */
  firstLine = 0;

  /** Whether rows of the usual width have all the cells that are read. */
  static suits({ usualWidth, leastWidth }: Table, { indices }: TableReader): boolean {
    return usualWidth >= leastWidth && indices.every((index) => index < usualWidth);
  }

  constructor(
    private readonly table: Table,
    private readonly reader: TableReader,
  ) {
    const { values, codes, keys, suspects, filters, by, dates } = reader.plan;
    const grid = (this.grid = new Grid(table.delimiter, table.usualWidth));
    this.values = values.map(({ column }) => new NumberColumn(grid, column.index, codes));
    this.parsed = values.map(({ evidence }) => !evidence.unit);
    this.screen = new Screen(grid, table, this.values);
    const labels = [...keys, ...suspects, ...filters, ...(typeof by === 'object' ? [by] : [])];
    this.textIndices = [...new Set(labels.map(({ column }) => column.index))];
    this.dateIndices = [dates?.column, dates?.time].flatMap((column) => column?.index ?? []);
    this.stamps = dates && new PlainStamps(grid, dates);
    this.texts = new CellTexts(grid);
    this.takesBlocks = reader.takesBlocks;
    this.coders = reader.takesKeyedBlocks ? new Coders(grid, reader.plan) : undefined;
    this.row = {
      line: 0,
      cells: new Array<string>(grid.width).fill(''),
      text: '',
      numbers: values.map(() => undefined),
      copy: () => this.rowAt(this.row.line - this.firstLine),
    };
  }

  /** Returns false if the passage is one for the general reader. */
  load(passage: string, firstLine: number): boolean {
    this.firstLine = firstLine;
    // Lines that end in a bare CR are rare enough to be rewritten.
    const isLoaded =
      this.grid.load(passage) || this.grid.load(`${splitLines(passage).join('\n')}\n`);
    if (isLoaded) for (const column of this.values) column.read();
    return isLoaded;
  }

  /** Adds the plain lines from `first` up to `end`. More data must follow them. */
  add(first: number, end: number): void {
    for (let line = first; line < end;) {
      const count = this.takesBlocks ? this.addBlock(line, end) : this.addKeyed(line, end);
      line += count;
      // Where blocks come out short, it is not worth trying after every row.
      const stop = Math.min(end, line + (count < SHORT_BLOCK ? ROWS_BETWEEN_TRIES : 1));
      this.addEach(line, stop);
      line = stop;
    }
  }

  /** Returns how many lines it could add. */
  private addBlock(first: number, end: number): number {
    const settled = this.reader.settled(this.values[0].numbers, first, end);
    const stamps = this.stamps?.run(first, first + settled.length);
    const values = settled.subarray(0, stamps?.keys.length);
    this.reader.addNumbers(values, this.firstLine + first, stamps);
    return values.length;
  }

  private addKeyed(first: number, end: number): number {
    const { reader, coders } = this;
    if (!coders) return 0;
    const numbers = reader.unambiguous(this.values[0].numbers, first, end);
    const stamps = this.stamps?.run(first, first + numbers.length);
    const values = numbers.subarray(0, stamps?.keys.length);
    coders.start = first;
    reader.addKeyed({
      values,
      stamps,
      firstLine: this.firstLine + first,
      coders: coders.all,
      rowAt: (row) => this.rowAt(first + row),
    });
    return values.length;
  }

  private addEach(first: number, end: number): void {
    for (let line = first; line < end; line++) {
      this.fill(line);
      this.reader.addData(this.row, this.stampAt(line));
    }
  }

  /** A regular line in full, as the general reader gives it. */
  rowAt(line: number): Row {
    const { grid } = this;
    const [text] = splitLines(grid.textOfLines(line, line + 1));
    return {
      line: this.firstLine + line,
      cells: this.row.cells.map((_, index) => cellText(grid, line, index)),
      text: this.table.delimiter === 'space' ? singleSpaced(text) : text,
    };
  }

  private fill(line: number): void {
    const { row, values, texts, textIndices } = this;
    row.line = this.firstLine + line;
    for (let at = 0; at < values.length; at++) {
      const column = values[at];
      const isPlain = this.parsed[at] && column.moveTo(line);
      row.numbers[at] = isPlain ? column : undefined;
      if (!isPlain) row.cells[column.index] = texts.at(line, column.index);
    }
    for (let at = 0; at < textIndices.length; at++) {
      row.cells[textIndices[at]] = texts.at(line, textIndices[at]);
    }
  }

  /** A date that is not plain is put among the cells instead. */
  private stampAt(line: number): Stamp | undefined {
    if (!this.stamps) return undefined;
    const stamp = this.stamps.at(line);
    if (stamp) return stamp;
    for (const index of this.dateIndices) this.row.cells[index] = cellText(this.grid, line, index);
    return undefined;
  }
}
