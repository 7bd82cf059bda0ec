import type { WrittenNumber } from '../cells/number.js';
import { PlainNumbers } from '../cells/plain-number.js';
import { cellText } from './cell-texts.js';
import type { Cells } from './grid.js';

/** The plain numbers of one column of a grid. It stands for one of its cells at a time. */
export class NumberColumn implements WrittenNumber {
  numbers = new PlainNumbers(0);
  point = NaN;
  comma = NaN;
  readonly unit = '';
  protected line = 0;

  /** @param codes Numbers that stand for a missing value, and so are not plain. */
  constructor(
    private readonly grid: Cells,
    readonly index: number,
    private readonly codes: ReadonlySet<number> = new Set(),
  ) {}

  get text(): string {
    return cellText(this.grid, this.line, this.index);
  }

  /** Reads the column of the passage that the grid now holds. */
  read(): void {
    const { grid, index, codes } = this;
    const { bytes, regular, lineCount } = grid;
    if (this.numbers.length < lineCount) this.numbers = new PlainNumbers(2 * lineCount);
    const { numbers } = this;
    for (let line = 0; line < lineCount; line++) {
      if (regular[line] === 0) continue;
      grid.locate(line, index);
      numbers.read(bytes, grid.start, grid.end, line);
    }
    if (codes.size === 0) return;
    for (let line = 0; line < lineCount; line++) {
      const point = numbers.point[line];
      if (codes.has(Number.isNaN(point) ? numbers.comma[line] : point)) numbers.clear(line);
    }
  }

  /** Moves to a line, and returns whether its cell is a plain number. */
  moveTo(line: number): boolean {
    this.line = line;
    this.point = this.numbers.point[line];
    this.comma = this.numbers.comma[line];
    return !Number.isNaN(this.point) || !Number.isNaN(this.comma);
  }
}
