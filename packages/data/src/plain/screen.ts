import { blankDate } from '../cells/date.js';
import { PlainNumbers } from '../cells/plain-number.js';
import { readIsoDate } from '../cells/plain-time.js';
import { isComment, isTotalLabel } from '../table/row-kinds.js';
import type { Table } from '../table/table.js';
import { CellTexts } from './cell-texts.js';
import type { Grid } from './grid.js';
import type { NumberColumn } from './number-column.js';

const MINUS = 45;
const ZERO = 48;
const NAMES_REMEMBERED = 10_000;

/**
 * Tells the lines that `FirstTable` and `TableReader` would take as data without a second look:
 * no blank line, comment, header, total or remark, and none whose cells are out of place.
 */
export class Screen {
  private readonly names: CellTexts;
  private readonly ordinaryNames = new Set<string>();
  private readonly number = new PlainNumbers(1);
  private readonly date = blankDate();
  private readonly numberIndices: number[];
  private readonly witness: NumberColumn | undefined;
  private readonly isHeaderNumeric: boolean;

  constructor(
    private readonly grid: Grid,
    private readonly table: Table,
    values: readonly NumberColumn[],
  ) {
    this.names = new CellTexts(grid);
    this.numberIndices = table.columns.flatMap(({ kind, index }) =>
      kind === 'number' && index < grid.width ? index : [],
    );
    this.witness = values.find(({ index }) => this.numberIndices.includes(index));
    this.isHeaderNumeric = /^[-\d]/.test(table.header?.cells[0] ?? '');
  }

  /** The first line from `line` on that is not plain. */
  endOfRun(line: number): number {
    const { lineCount, regular } = this.grid;
    while (line < lineCount && regular[line] === 1 && this.isPlain(line)) line++;
    return line;
  }

  private isPlain(line: number): boolean {
    const { grid, table } = this;
    for (let index = table.columns.length; index < grid.width; index++) {
      grid.locate(line, index);
      if (grid.start < grid.end) return false;
    }
    const hasNumber = this.witness?.numbers.has(line) === true || this.hasOtherNumber(line);
    grid.locate(line, 0);
    const { bytes, start, end } = grid;
    const startsAsNumber =
      start < end && ((bytes[start] - ZERO) >>> 0 <= 9 || bytes[start] === MINUS);
    if (startsAsNumber && !this.isHeaderNumeric) {
      return hasNumber || readIsoDate(bytes, start, end, this.date);
    }
    const mayBeSentence = grid.width > table.columns.length && table.columns[0].kind !== 'text';
    return hasNumber && !mayBeSentence && this.isOrdinary(this.names.at(line, 0));
  }

  private hasOtherNumber(line: number): boolean {
    const { grid, number } = this;
    for (const index of this.numberIndices) {
      grid.locate(line, index);
      number.read(grid.bytes, grid.start, grid.end, 0);
      if (number.has(0)) return true;
    }
    return false;
  }

  private isOrdinary(name: string): boolean {
    const { ordinaryNames } = this;
    // With so many, they are identifiers that will not come again.
    const remembers = ordinaryNames.size < NAMES_REMEMBERED;
    if (remembers && ordinaryNames.has(name)) return true;
    if (name === '' || name === this.table.header?.cells[0] || isTotalLabel(name)) return false;
    if (isComment({ line: 0, cells: [name], text: '' })) return false;
    if (remembers) ordinaryNames.add(name);
    return true;
  }
}
