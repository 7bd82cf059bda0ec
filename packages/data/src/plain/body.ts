import type { Reader } from '../column/reader.js';
import { splitLines } from '../input/lines.js';
import type { Row, RowSplitter } from '../input/rows.js';
import type { FirstTable } from '../table/first-table.js';
import { LEAST_RUN } from './feeder.js';
import type { PlainRows } from './plain-rows.js';

/** Reads a delimited file below its head: runs of plain lines from their bytes, and all others as rows. */
export class Body {
  /** The plain line that ended the last passage. It starts the next, so that a run can go on. */
  private held = '';

  constructor(
    private readonly splitter: RowSplitter,
    private readonly first: FirstTable,
    private readonly reader: Reader,
  ) {}

  /** Returns the number of lines in the passage. */
  read(passage: string, plain: PlainRows | undefined): number {
    const { held } = this;
    this.held = '';
    const text = held + passage;
    const count = plain?.load(text, this.splitter.nextLine)
      ? this.addRuns(plain)
      : this.addLines(text);
    return held === '' ? count : count - 1;
  }

  finish(): void {
    if (this.held !== '') this.addLines(this.held);
  }

  private addRuns(plain: PlainRows): number {
    const { grid, screen } = plain;
    let done = 0;
    const addUpTo = (end: number) => {
      if (done < end) this.addLines(grid.textOfLines(done, end));
      done = end;
    };
    for (let start = 0, end; start < grid.lineCount; start = end + 1) {
      end = screen.endOfRun(start);
      if (end - start < LEAST_RUN) continue;
      addUpTo(start);
      // After a gap, the first row shows whether the table goes on.
      if (!this.first.goesOnWith(grid.width)) addUpTo(start + 1);
      if (this.splitter.isInQuotes || this.first.other) break;
      if (!this.first.goesOnWith(grid.width)) continue;
      // The last row of a run may be a total, and what follows is judged beside it.
      plain.feeder.add(done, end - 1);
      this.splitter.skip(end - 1 - done);
      if (end === grid.lineCount) this.held = grid.textOfLines(end - 1, end);
      else {
        this.splitter.skip(1);
        this.addRows([plain.rowAt(end - 1)]);
      }
      done = end;
    }
    addUpTo(grid.lineCount);
    return grid.lineCount;
  }

  private addLines(passage: string): number {
    const lines = splitLines(passage);
    this.addRows(this.splitter.split(lines));
    return lines.length;
  }

  private addRows(rows: readonly Row[]): void {
    for (const row of this.first.take(rows, false)) this.reader.add(row);
  }
}
