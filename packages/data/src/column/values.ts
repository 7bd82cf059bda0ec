import { ParetianError, type Advice, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import {
  isMissing,
  parseNumber,
  provenMark,
  type DecimalMark,
  type NumberCell,
  type WrittenNumber,
} from '../cells/number.js';
import type { PlainNumbers } from '../cells/plain-number.js';
import type { ColumnUnit } from '../cells/units.js';
import { MAX_VALUES } from '../limits.js';
import type { Settings } from '../options.js';
import { counted, detached, quote, type RowNoun } from '../text.js';
import { NumberList } from './number-list.js';
import { Tally } from './tally.js';
import { UnitConverter } from './unit-converter.js';

const SINK_BLOCK = 8192;

/** What is known of the decimal mark and the unit before the column is read. */
export interface MarkEvidence {
  /** Proved by the column's first cells. */
  own?: DecimalMark;
  /** Proved by the other columns. */
  others?: DecimalMark;
  /** Whether the file comes from where 1.234 is often a thousand and more. */
  european?: boolean;
  /** The unit behind the numbers of the first cells. */
  unit?: ColumnUnit;
}

interface Place {
  line: number;
  text: string;
}

const isHundreds = (value: number) => Math.abs(value) >= 100 && Math.abs(value) < 1000;

function lateComma({ text, line }: Place, rowNoun: RowNoun): ParetianError {
  return new ParetianError(
    'invalid-option',
    `${quote(text)} on ${rowNoun} ${line} was streamed before the file showed its decimal comma.`,
    { advice: [pass('decimal', 'comma')] },
  );
}

/** Collects the numbers of one column, all under the same decimal mark and in the same unit. */
export class ValueCollector {
  readonly missing: Tally;
  private readonly invalid: Tally;
  private readonly values: NumberList;
  /** How many values may be held at once. */
  private readonly capacity: number;
  private readonly units: UnitConverter | undefined;
  mark: DecimalMark | undefined;
  /** Until a cell proves the mark, `values` are read with a point, and these with a comma. */
  private readonly commaValues = new NumberList();
  private doubt: (Place & NumberCell) | undefined;
  private doubtStart = 0;
  private handedOver = 0;
  private hasBareHundreds = false;
  private firstWithUnit: (Place & { unit: string }) | undefined;
  private firstWithoutUnit: Place | undefined;

  constructor(
    private readonly name: string,
    private readonly settings: Settings,
    private readonly evidence: MarkEvidence,
  ) {
    this.values = new NumberList(settings.expectedRows);
    this.missing = new Tally(settings.rowNoun);
    this.invalid = new Tally(settings.rowNoun);
    this.capacity = settings.sink ? SINK_BLOCK : MAX_VALUES;
    this.mark = settings.decimal ?? evidence.own;
    this.units = evidence.unit && new UnitConverter(evidence.unit, name, settings.rowNoun);
  }

  get count(): number {
    return this.handedOver + this.values.length;
  }

  get skipped(): number {
    return this.missing.count + this.invalid.count;
  }

  /** A cell's value as far as is known now, or NaN. */
  peek(text: string): number {
    const cell = this.units ? this.units.parse(text) : parseNumber(text);
    return cell ? this.peekParsed(cell) : NaN;
  }

  peekParsed(cell: NumberCell): number {
    return (this.mark ?? provenMark(cell)) === 'comma' ? cell.comma : cell.point;
  }

  /** Returns the value, or NaN if the cell was skipped. */
  add(text: string, line: number): number {
    const cell = this.units ? this.units.parse(text, line) : parseNumber(text);
    if (!cell) {
      if (isMissing(text)) this.missing.add(line);
      else this.rejectCell(text, line, 'is not a number');
      return NaN;
    }
    return this.addParsed({ point: cell.point, comma: cell.comma, unit: cell.unit, text }, line);
  }

  addParsed(cell: WrittenNumber, line: number): number {
    this.mark ??= provenMark(cell);
    const value = this.mark === 'comma' ? cell.comma : cell.point;
    if (!Number.isFinite(value)) {
      this.rejectCell(
        cell.text,
        line,
        Number.isNaN(value) ? this.wrongMark() : 'is not a finite number',
      );
      return NaN;
    }
    if (value !== 0) this.checkUnit(cell, line);
    if (!this.mark) this.keepOpen(cell, line);
    this.addNumber(value);
    return value;
  }

  /** The numbers from `start` on, and before `end`, that fit the decimal mark, or need none. */
  unambiguous({ point, comma }: PlainNumbers, start: number, end: number): Float64Array {
    const values = this.mark === 'comma' ? comma : point;
    let at = start;
    if (this.mark) while (at < end && !Number.isNaN(values[at])) at++;
    else while (at < end && point[at] === comma[at]) at++;
    return values.subarray(start, at);
  }

  /** Whether `addParsed` would only call `addNumber` for such a number. */
  isSettled(value: number): boolean {
    if (this.units || (!this.firstWithoutUnit && value !== 0)) return false;
    return this.mark !== undefined || (!this.doubt && (this.hasBareHundreds || !isHundreds(value)));
  }

  /** Those numbers up to the first that is not settled. */
  settled(numbers: PlainNumbers, start: number, end: number): Float64Array {
    if (!this.isSettled(1)) return numbers.point.subarray(0, 0);
    const values = this.unambiguous(numbers, start, end);
    if (this.mark || this.hasBareHundreds) return values;
    let count = 0;
    while (count < values.length && !isHundreds(values[count])) count++;
    return values.subarray(0, count);
  }

  /** Takes a finite number that was never text. */
  addNumber(value: number): void {
    if (this.values.length === this.capacity) this.makeRoom();
    this.values.push(value);
  }

  /** Copies a block of such numbers. */
  addNumbers(values: Float64Array): void {
    for (let at = 0; at < values.length;) {
      if (this.values.length === this.capacity) this.makeRoom();
      const part = values.subarray(at, at + this.capacity - this.values.length);
      this.values.pushAll(part);
      at += part.length;
    }
  }

  private makeRoom(): void {
    if (!this.settings.sink) {
      throw new ParetianError(
        'limit-exceeded',
        `The column has more than the limit of ${counted(MAX_VALUES, 'value')}. Split the file.`,
      );
    }
    this.handedOver += SINK_BLOCK;
    this.settings.sink.push(this.values.take());
  }

  /** Stops at a row that cannot be read, unless such rows are to be skipped. */
  reject(line: number, problem: string, advice: readonly Advice[] = []): void {
    if (!this.settings.skipInvalid) {
      throw new ParetianError('invalid-data', `${problem} Correct it.`, {
        advice: [...advice, pass('skipInvalid', true, 'to leave out such rows')],
      });
    }
    this.invalid.add(line);
  }

  finish(notes: Warning[]): Float64Array {
    if (this.count === 0) {
      const skipped =
        this.skipped > 0 ? `: all ${counted(this.skipped, 'row')} are empty, missing or text` : '';
      throw new ParetianError(
        'invalid-data',
        `The column ${quote(this.name)} holds no numbers${skipped}. Check the file.`,
        { advice: [pass('column', undefined, 'to choose another')] },
      );
    }
    const values = this.values.take();
    if (this.doubt && (this.mark ?? this.assumeMark(this.doubt, notes)) === 'comma') {
      if (this.handedOver > 0) throw lateComma(this.doubt, this.settings.rowNoun);
      values.set(this.commaValues.take(), this.doubtStart);
    }
    notes.push(
      ...this.missing.notes(
        'missing-skipped',
        'cell',
        (cells) => `Skipped ${cells} with a blank or missing value`,
      ),
      ...this.invalid.notes(
        'invalid-skipped',
        'row',
        (rows) => `Skipped ${rows} without a readable number`,
      ),
    );
    if (this.firstWithUnit?.unit === '%') {
      notes.push({ code: 'percentages', message: 'Read percentages as fractions: 5% is 0.05.' });
    }
    if (this.units) notes.push(this.units.note());
    return values;
  }

  private keepOpen(cell: WrittenNumber, line: number): void {
    if (cell.point !== cell.comma && !this.doubt) {
      const { point, comma, unit } = cell;
      this.doubt = { point, comma, unit, text: detached(cell.text), line };
      this.doubtStart = this.count;
    }
    if (this.doubt && this.handedOver === 0) this.commaValues.push(cell.comma);
    if (this.units?.isMixed) return;
    this.hasBareHundreds ||= cell.point === cell.comma && isHundreds(cell.point);
  }

  /** No cell of the column proves the mark. Three decimals are common, so 1.234 needs a cause for doubt. */
  private assumeMark(
    { line, text, point, comma, unit }: Place & NumberCell,
    notes: Warning[],
  ): DecimalMark {
    const { others, european } = this.evidence;
    const suspect = text.includes(',') || european === true || this.hasBareHundreds || unit === '€';
    if (others === 'point' && !text.includes(',')) return 'point';
    if (others === 'comma' && european === true) return 'comma';
    if (!suspect && others !== 'comma') {
      notes.push({
        code: 'decimal-assumed',
        message: `Read ${quote(text)} on ${this.settings.rowNoun} ${line} and those like it with a decimal point.`,
        advice: [pass('decimal', 'comma', `if it means ${comma}`)],
      });
      return 'point';
    }
    throw new ParetianError(
      'invalid-option',
      `${quote(text)} on ${this.settings.rowNoun} ${line} can be read in two ways, and no other cell of ${quote(this.name)} settles it.`,
      {
        advice: [
          pass('decimal', 'point', `if it is ${point}`),
          pass('decimal', 'comma', `if it is ${comma}`),
        ],
      },
    );
  }

  private wrongMark(): string {
    const cause = this.settings.decimal ? 'was asked for' : 'other cells of the column have';
    return `cannot be read with the decimal ${this.mark ?? 'point'} that ${cause}`;
  }

  private rejectCell(text: string, line: number, problem: string): void {
    this.reject(
      line,
      `On ${this.settings.rowNoun} ${line}, ${quote(text)} in the column ${quote(this.name)} ${problem}.`,
    );
  }

  /** A currency may stand on some cells only; a percent sign changes the value, so it may not. */
  private checkUnit(cell: WrittenNumber, line: number): void {
    const { unit } = cell;
    if (unit === '') this.firstWithoutUnit ??= { text: detached(cell.text), line };
    else this.firstWithUnit ??= { text: detached(cell.text), line, unit };
    const first = this.firstWithUnit;
    if (!first) return;
    const other =
      unit !== '' && unit !== first.unit
        ? { text: cell.text, line }
        : first.unit === '%'
          ? this.firstWithoutUnit
          : undefined;
    if (!other) return;
    throw new ParetianError(
      'invalid-data',
      `The column ${quote(this.name)} mixes units: ${quote(first.text)} on ${this.settings.rowNoun} ${first.line} and ` +
        `${quote(other.text)} on ${this.settings.rowNoun} ${other.line}. Convert them to one unit.`,
    );
  }
}
