import { ParetianError, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { isTyped } from '../cells/kind.js';
import type { PlainNumbers } from '../cells/plain-number.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { isBlank, isComment, isTotalLabel, mayBeHashName } from '../table/row-kinds.js';
import type { Table, TableColumn } from '../table/table.js';
import { quote } from '../text.js';
import type { DateReader, Stamp, Stamps } from './date-reader.js';
import type { KeyedBlock } from './keyed-block.js';
import type { Reader, Reading } from './reader.js';
import { isRemark, misfit, repeatsHeader, swallowsRows } from './row-shape.js';
import { planOf, type Plan } from './plan.js';
import { Selection } from './selection.js';
import { Sums } from './sums.js';
import { Tally } from './tally.js';

/** Among fewer values, the last equals the sum of the rest too often by chance. */
const LEAST_ROWS_FOR_BARE_TOTAL = 5;
const MAX_FOOTER_ROWS = 100;
const ALSO_NAMES = /^(?:max|min|count)$/i;

/** Settings of which some can be chosen only once the first rows of the table are known. */
export type OpenSettings = Settings & { fitTo?: (table: Table) => Partial<Settings> };

/** Tells the data of a table from its other rows. What a row is may depend on whether data follow it, so the last rows wait. */
export class TableReader implements Reader {
  /** The positions of the columns whose cells it uses, for formats that can leave the rest unread. */
  readonly indices: readonly number[];
  readonly plan: Plan;
  /** The first column of numbers, by which totals are recognised. */
  private readonly column: TableColumn;
  private readonly settings: Settings;
  private readonly selection: Selection;
  private readonly dates: DateReader | undefined;
  /** The columns that rows are chosen or grouped by. */
  private readonly keys: readonly TableColumn[];
  /** How many numbers that column has shown, in rows chosen or not. */
  private count = 0;
  private readonly sums = new Sums();
  private readonly totals: Tally;
  private readonly keptTotals: Tally;
  private readonly comments: Tally;
  private readonly headers: Tally;
  private readonly footer: Tally;
  /** The latest row of data, which may yet turn out to be a total without a label. */
  private last: Row | undefined;
  /** The totals and remarks since then. */
  private trailing: Row[] = [];
  private blankLines: number[] = [];

  constructor(
    private readonly table: Table,
    given: OpenSettings,
    notes: Warning[],
  ) {
    const settings = (this.settings = { ...given, ...given.fitTo?.(table) });
    this.totals = new Tally(settings.rowNoun);
    this.keptTotals = new Tally(settings.rowNoun);
    this.comments = new Tally(settings.rowNoun);
    this.headers = new Tally(settings.rowNoun);
    this.footer = new Tally(settings.rowNoun);
    const plan = (this.plan = planOf(table, settings, notes));
    this.indices = plan.indices;
    this.column = plan.values[0].column;
    this.dates = settings.dateOrder === 'ignore' ? undefined : plan.dates;
    this.keys = [plan.by, ...plan.filters].flatMap((key) =>
      typeof key === 'object' ? key.column : [],
    );
    this.selection = new Selection(plan, settings);
  }

  add(row: Row): void {
    const { table } = this;
    if (row.line < table.dataLine) return;
    if (isBlank(row)) {
      this.blankLines.push(row.line);
    } else if (this.isComment(row)) {
      this.comments.add(row.line);
    } else if (row.cells[0] === table.header?.cells[0] && repeatsHeader(row, table)) {
      this.headers.add(row.line);
    } else if (this.mayBeFooter(row)) {
      this.trailing.push(row);
      if (this.trailing.length > MAX_FOOTER_ROWS) this.release();
    } else {
      this.release();
      this.last = row;
    }
  }

  /** Whether a row may bring the value of the first of `indices` as its `number`. */
  get takesRowNumbers(): boolean {
    return !this.selection.needsText;
  }

  /** Whether a format that stores numbers may pass them to `addNumber`, without their text. */
  get takesNumbers(): boolean {
    return this.selection.takesNumbers;
  }

  /** Adds a row of data by its finite number. The last row may be a total, and must go to `add`. */
  addNumber(value: number, line: number): void {
    this.release();
    this.selection.addNumber(value, line);
    this.sums.add(value);
    this.count++;
  }

  /** `addNumber` for a block of rows on consecutive lines. The numbers are copied. */
  addNumbers(values: Float64Array, firstLine: number, stamps?: Stamps): void {
    if (values.length === 0) return;
    this.release();
    this.selection.addNumbers(values, firstLine, stamps);
    this.sums.addAll(values);
    this.count += values.length;
  }

  /** Whether rows count only for one number and a date, so that `settled` ones may go to `addNumbers`. */
  get takesBlocks(): boolean {
    return this.selection.takesBlocks;
  }

  /** The numbers of the next rows of data, from `start` up to the first that needs a closer look. */
  settled(numbers: PlainNumbers, start: number, end: number): Float64Array {
    this.release();
    return this.selection.settled(numbers, start, end);
  }

  /** Whether rows with one `unambiguous` number, a date and keys may go to `addKeyed`. */
  get takesKeyedBlocks(): boolean {
    return this.selection.takesKeyedBlocks;
  }

  /** The numbers of the next rows of data, from `start` up to the first that says something of the decimal mark. */
  unambiguous(numbers: PlainNumbers, start: number, end: number): Float64Array {
    this.release();
    return this.selection.unambiguous(numbers, start, end);
  }

  addKeyed(block: KeyedBlock): void {
    this.selection.addKeyed(block);
    this.sums.addAll(block.values);
    this.count += block.values.length;
  }

  /** Adds a row that is known to be data, to fit the table, and not to be the last. */
  addData(row: Row, stamp: Stamp | undefined): void {
    if (this.last || this.trailing.length + this.blankLines.length > 0) this.release();
    this.select(row, stamp);
  }

  finish(notes: Warning[]): Reading {
    const hasLabelledTotal = this.trailing.some((row) => this.labelOf(row));
    if (this.last) {
      if (!hasLabelledTotal && this.isBareTotal(this.last)) this.totals.add(this.last.line);
      else this.read(this.last);
    }
    for (const row of this.trailing) {
      const label = this.labelOf(row);
      const mayBeName = this.trailing.length === 1 && ALSO_NAMES.test(row.cells[0]);
      if (label && mayBeName && !this.isProvenTotal(row, label)) this.readLabelled(row);
      else (label ? this.totals : this.footer).add(row.line);
    }
    const layoutNotes: Warning[] = [];
    if (
      this.table.delimiter === 'none' &&
      this.selection.mark === 'comma' &&
      !this.settings.decimal &&
      !this.settings.delimiter
    ) {
      layoutNotes.push({
        code: 'decimal-comma',
        message: 'Read each line as one number, with a decimal comma.',
        advice: [pass('delimiter', 'comma', 'if the commas separate columns')],
      });
    }
    layoutNotes.push(
      ...this.totals.notes('totals-dropped', 'row', (rows) => `Left out ${rows} of totals`, [
        pass('totals', 'keep', 'to read them as data'),
      ]),
      ...this.keptTotals.notes(
        'possible-total',
        'row',
        (rows) => `Read ${rows} as data that may hold a total or other summary`,
      ),
      ...this.comments.notes(
        'comments-ignored',
        `comment ${this.settings.rowNoun}`,
        (lines) => `Ignored ${lines} among the data`,
      ),
      ...this.headers.notes(
        'header-repeated',
        this.settings.rowNoun,
        (lines) => `Ignored ${lines} repeating the header`,
      ),
      ...this.footer.notes(
        'footer-ignored',
        this.settings.rowNoun,
        (lines) => `Ignored ${lines} of text below the data`,
      ),
    );
    return this.selection.finish(notes, layoutNotes);
  }

  /** In a column of names, "#7" with a full row behind it is a name. */
  private isComment(row: Row): boolean {
    if (!isComment(row)) return false;
    const { hashIsData, columns } = this.table;
    const isName = mayBeHashName(row) && (hashIsData || columns[0].kind === 'text');
    return !isName || row.cells.length < columns.length || this.column.index === 0;
  }

  private mayBeFooter(row: Row): boolean {
    if (this.labelOf(row)) return true;
    const hasData = this.last !== undefined;
    // Most rows are settled by their first character.
    if (!hasData || /^[-\d]/.test(row.cells[0])) return false;
    return isRemark(row, this.table, this.blankLines.length > 0);
  }

  /** The column in which a row says "Total", if it does so in its first filled cell. */
  private labelOf(row: Row): TableColumn | undefined {
    if (this.settings.totals === 'keep') return undefined;
    const { cells } = row;
    const index = cells.findIndex((cell) => cell !== '');
    if (!isTotalLabel(cells[index])) return undefined;
    const column = this.table.columns.at(index);
    // MAX and SUM are tickers too.
    return column && this.keys.includes(column) && this.dates?.hasDate(row) ? undefined : column;
  }

  private isProvenTotal(row: Row, label: TableColumn): boolean {
    if (isTyped(label.kind) || this.dates?.hasDate(row) === false) return true;
    return this.sums.equals(this.selection.peek(row));
  }

  /** More data follow, so the rows that were waiting are inside the table. */
  private release(): void {
    if (this.last) this.read(this.last);
    this.last = undefined;
    if (this.trailing.length > 0) {
      for (const row of this.trailing.splice(0)) {
        const label = this.labelOf(row);
        if (!label) this.read(row);
        else if (!this.isProvenTotal(row, label)) this.readLabelled(row);
        else {
          this.totals.add(row.line);
          this.sums.startGroup();
        }
      }
    }
    if (this.blankLines.length > 0) {
      const lines = this.blankLines.splice(0);
      // With one column, an empty line is how a spreadsheet saves an empty cell.
      if (this.table.columns.length === 1 && this.count > 0)
        lines.forEach((line) => this.selection.add({ line, cells: [''], text: '' }));
    }
  }

  private readLabelled(row: Row): void {
    this.keptTotals.add(row.line);
    this.read(row);
  }

  private read(row: Row): void {
    const problem = misfit(row, this.table, this.settings.rowNoun);
    if (problem) {
      this.selection.reject(
        row.line,
        problem,
        this.table.header ? [] : [pass('flatten', true, 'if the file is one list of numbers')],
      );
      return;
    }
    if (swallowsRows(row, this.table, this.column.index)) {
      throw new ParetianError(
        'invalid-data',
        `A quote (") on line ${row.line} joins the rows after it into one cell. Close it or remove it.`,
      );
    }
    this.select(row, undefined);
  }

  private select(row: Row, stamp: Stamp | undefined): void {
    const value = this.selection.add(row, stamp);
    if (Number.isNaN(value)) return;
    this.sums.add(value);
    this.count++;
  }

  /** Whether the last row is a total, though it has no label that is known. */
  private isBareTotal(row: Row): boolean {
    const { totals } = this.settings;
    if (totals) return totals === 'drop';
    const value = this.selection.peek(row);
    const isDated = this.dates?.hasDate(row);
    if (isDated === true || Number.isNaN(value) || this.count < 2) return false;
    const isSum = this.sums.equals(value);
    const lacksDate = isDated === false && this.selection.undated === 0;
    const lacksLabel = this.table.columns.some(
      ({ index, sample }) =>
        row.cells[index] === '' && sample.slice(0, -1).every(Boolean) && index < this.column.index,
    );
    if (isSum && (lacksDate || lacksLabel)) return true;
    if (!isSum && !lacksDate) return false;
    if (isSum && this.count < LEAST_ROWS_FOR_BARE_TOTAL) {
      this.keptTotals.add(row.line);
      return false;
    }
    const cause = isSum ? 'equals the sum of the rows above it' : 'is the only one without a date';
    throw new ParetianError(
      'invalid-option',
      `The last row, ${quote(row.text)} on ${this.settings.rowNoun} ${row.line}, ${cause}.`,
      {
        advice: [
          pass('totals', 'drop', 'if it is a total'),
          pass('totals', 'keep', 'if it is data'),
        ],
      },
    );
  }
}
