import { labelsOf } from '../../column/plan.js';
import type { TableReader } from '../../column/table-reader.js';
import type { Row } from '../../input/rows.js';
import type { Settings } from '../../options.js';
import { rowsUntilNextTry } from '../../plain/feeder.js';
import type { Table } from '../../table/table.js';
import { isTotalLabel } from '../../table/row-kinds.js';
import { isOrdinaryLabel, recordOf } from '../cells.js';
import { byRow, type Block } from './block.js';
import { StoredStamps } from './stamps.js';
import { Texts } from './texts.js';

/** The same rows of each column that is read, from `starts` on in their blocks. */
export interface Stretch {
  blocks: readonly Block[];
  starts: readonly number[];
  length: number;
}

/** Hands rows to the table's reader with their number, date and keys as they are stored. */
export class StoredRows {
  /** The positions of the columns to read. The first holds the values. */
  readonly needed: number[];
  private readonly texts: Texts[];
  /** Places in `needed`, or -1: of the first column, and of dates that serve as nothing else. */
  private readonly label: number;
  private readonly date: number;
  private readonly stamps: StoredStamps | undefined;
  private readonly takesData: boolean;
  private readonly takesBlocks: boolean;
  private readonly row: Row & { number: number };
  private numbers: { block?: Block; values: Float64Array } = { values: new Float64Array(0) };

  constructor(
    table: Table,
    private readonly reader: TableReader,
    { decimal, generalOnly }: Settings,
  ) {
    const { values, dates } = reader.plan;
    const needed = (this.needed = [...reader.indices]);
    // A row of totals is known by the label in its first cell.
    if (table.columns[0].kind === 'text' && !needed.includes(0)) needed.push(0);
    const judge = reader.takesNumbers ? isPlainLabel : isOrdinaryLabel;
    this.texts = needed.map(() => new Texts(decimal, judge));
    this.label = needed.indexOf(0);
    const uses = [...values.map(({ column }) => column.index), ...labelsOf(reader.plan)];
    const isDateOnly = dates && !uses.includes(dates.column.index);
    this.date = isDateOnly ? needed.indexOf(dates.column.index) : -1;
    this.stamps = isDateOnly ? new StoredStamps(dates) : undefined;
    this.takesData = !generalOnly && (reader.takesNumbers || values[0].column.kind === 'number');
    this.takesBlocks = this.takesData && reader.takesBlocks && (!dates || isDateOnly === true);
    const cells = table.columns.map(() => 'null');
    this.row = {
      ...{ line: 0, cells, text: '', number: NaN },
      copy: () => ({ ...this.row, cells: [...cells] }),
    };
  }

  /** Adds the rows from `first` up to `end`. More must follow them. Row 0 is on `firstLine`. */
  add(stretch: Stretch, first: number, end: number, firstLine: number): void {
    const numbers = this.numbersOf(stretch);
    for (let at = first; at < end;) {
      const count = this.takesBlocks ? this.addBlock(stretch, numbers, at, end, firstLine) : 0;
      at += count;
      const stop = Math.min(end, at + rowsUntilNextTry(count));
      for (; at < stop; at++) {
        const number = numbers[at] + 0;
        const isStored = Number.isFinite(number);
        if (isStored && this.takesData && this.addData(stretch, at, firstLine + at, number))
          continue;
        this.addInFull(stretch, at, firstLine + at, isStored ? number : undefined);
      }
    }
  }

  /** Adds a row that may be no data. Without a `number`, its value is read from its text. */
  addInFull({ blocks, starts }: Stretch, at: number, line: number, number?: number): void {
    const cells = this.row.cells.map(() => 'null');
    this.needed.forEach((index, k) => {
      cells[index] =
        k === 0 && number !== undefined ? '0' : this.texts[k].at(blocks[k], starts[k] + at);
    });
    const isStored = number !== undefined;
    this.reader.add(isStored ? { line, cells, text: 'a record', number } : recordOf(line, cells));
  }

  /** Returns how many rows it could add. */
  private addBlock(
    stretch: Stretch,
    numbers: Float64Array,
    at: number,
    end: number,
    firstLine: number,
  ): number {
    const [block, start] = [stretch.blocks[this.date], stretch.starts[this.date]];
    // A time that is stored as text would stop every block, after a long look at the numbers.
    if (this.stamps && !this.stamps.at(block, start + at)) return 0;
    const stop = this.endOfOrdinary(stretch, at, endOfFinite(numbers, at, end));
    const stamps = this.stamps?.run(block, start + at, start + stop);
    const values = numbers.subarray(at, stamps ? at + stamps.keys.length : stop);
    this.reader.addNumbers(values, firstLine + at, stamps);
    return values.length;
  }

  /** Returns false, and adds nothing, unless the row is surely data. */
  private addData({ blocks, starts }: Stretch, at: number, line: number, number: number): boolean {
    const { row, needed, texts, label, date } = this;
    const stamp = this.stamps?.at(blocks[date], starts[date] + at);
    const isJudged = label > 0 && !(stamp && label === date);
    if (isJudged && !texts[label].isOrdinary(blocks[label], starts[label] + at)) return false;
    for (let k = 1; k < needed.length; k++) {
      if (!stamp || k !== date) row.cells[needed[k]] = texts[k].at(blocks[k], starts[k] + at);
    }
    row.line = line;
    row.number = number;
    this.reader.addData(row, stamp);
    return true;
  }

  private endOfOrdinary({ blocks, starts }: Stretch, at: number, end: number): number {
    const { label, texts } = this;
    if (label <= 0 || label === this.date) return end;
    while (at < end && texts[label].isOrdinary(blocks[label], starts[label] + at)) at++;
    return at;
  }

  private numbersOf({ blocks: [block], starts: [start], length }: Stretch): Float64Array {
    if (!this.reader.takesRowNumbers) return new Float64Array(length).fill(NaN);
    if (block !== this.numbers.block) {
      this.numbers = { block, values: byRow(block, block.entries.numbers) };
    }
    return this.numbers.values.subarray(start);
  }
}

const isPlainLabel = (label: string) => !label.startsWith('#') && !isTotalLabel(label);

/** On the way it turns -0 into 0, as writing it as text does. */
function endOfFinite(numbers: Float64Array, start: number, end: number): number {
  for (let at = start; at < end; at++) {
    const number = numbers[at];
    if (number - number !== 0) return at;
    numbers[at] = number + 0;
  }
  return end;
}
