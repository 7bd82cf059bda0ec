import type { TableReader } from '../column/table-reader.js';
import { splitLines } from '../input/lines.js';
import { singleSpaced, type Row } from '../input/rows.js';
import type { Table } from '../table/table.js';
import { cellText, CellTexts } from './cell-texts.js';
import { Coders } from './coders.js';
import { Feeder, type PlainLines } from './feeder.js';
import { Grid } from './grid.js';
import { NumberColumn } from './number-column.js';
import { Screen } from './screen.js';

/** The plain lines of delimited text. */
export class PlainRows implements PlainLines {
  readonly grid: Grid;
  readonly width: number;
  readonly values: NumberColumn[];
  readonly coders: Coders | undefined;
  readonly screen: Screen;
  readonly feeder: Feeder;
  private readonly texts: CellTexts;

  /** Whether rows of the usual width have all the cells that are read. */
  static suits({ usualWidth, leastWidth }: Table, { indices }: TableReader): boolean {
    return usualWidth >= leastWidth && indices.every((index) => index < usualWidth);
  }

  constructor(
    private readonly table: Table,
    reader: TableReader,
  ) {
    const { values, codes } = reader.plan;
    this.width = table.usualWidth;
    const grid = (this.grid = new Grid(table.delimiter, this.width));
    this.values = values.map(({ column }) => new NumberColumn(grid, column.index, codes));
    this.screen = new Screen(grid, table, this.values);
    this.texts = new CellTexts(grid);
    this.coders = reader.takesKeyedBlocks ? new Coders(grid, reader.plan) : undefined;
    this.feeder = new Feeder(this, reader);
  }

  /** Returns false if the passage is one for the general reader. */
  load(passage: string, firstLine: number): boolean {
    // Lines that end in a bare CR are rare enough to be rewritten.
    const isLoaded =
      this.grid.load(passage) || this.grid.load(`${splitLines(passage).join('\n')}\n`);
    if (isLoaded) this.feeder.start(firstLine);
    return isLoaded;
  }

  textAt(line: number, index: number): string {
    return this.texts.at(line, index);
  }

  dateAt(line: number, index: number): string {
    return cellText(this.grid, line, index);
  }

  rowAt(line: number): Row {
    const { grid } = this;
    const [text] = splitLines(grid.textOfLines(line, line + 1));
    const cells: string[] = [];
    for (let index = 0; index < this.width; index++) cells.push(cellText(grid, line, index));
    return {
      line: this.feeder.firstLine + line,
      cells,
      text: this.table.delimiter === 'space' ? singleSpaced(text) : text,
    };
  }
}
