import { ParetianError, type Advice, type Warning } from '@paretian/core';
import { pass } from '../advice.js';
import type { DecimalMark } from '../cells/number.js';
import type { PlainNumbers } from '../cells/plain-number.js';
import type { Row } from '../input/rows.js';
import { MAX_VALUES } from '../limits.js';
import type { Settings } from '../options.js';
import { counted, detached, quote } from '../text.js';
import type { Stamp, Stamps } from './date-reader.js';
import { MAX_KEYS, type KeyColumn } from './key-column.js';
import type { KeyedBlock } from './keyed-block.js';
import { Periods } from './periods.js';
import type { Plan } from './plan.js';
import type { GroupReading, Reading } from './reader.js';
import { Series } from './series.js';
import { Tally } from './tally.js';

/** Chooses among the rows of data, and hands each to its group. */
export class Selection {
  /** How many of the values chosen have no date. */
  undated = 0;
  /** All rows that are chosen. Where there are groups, it takes none. */
  private readonly whole: Series;
  /** A group is read as a file of its own would be, so a fault in it stops only that group. */
  private readonly groups = new Map<string, Series | ParetianError>();
  private coded: (Series | null | undefined)[] = [];
  private readonly periods: Periods | undefined;
  private readonly misfits: Tally;
  private readonly isPlain: boolean;
  private kept = 0;
  /** How many rows the groups may take together. */
  private readonly capacity: number;

  constructor(
    private readonly plan: Plan,
    private readonly settings: Settings,
  ) {
    const { dates, by, usesPeriods, filters } = plan;
    this.whole = new Series(plan, settings);
    this.misfits = new Tally(settings.rowNoun);
    this.capacity = settings.sink ? Infinity : MAX_VALUES;
    this.isPlain = !usesPeriods && by === undefined && filters.length === 0;
    if (dates && usesPeriods) {
      const period = typeof by === 'string' ? by : undefined;
      this.periods = new Periods(dates, period, settings, (row, stamp, key) => {
        this.keep(row, stamp, key);
      });
    }
  }

  get mark(): DecimalMark | undefined {
    return this.whole.collectors[0].mark;
  }

  /** A row's first value as far as is known now, or NaN. */
  peek({ cells, number, numbers }: Row): number {
    if (numbers?.[0]) return this.whole.collectors[0].peekParsed(numbers[0]);
    if (number !== undefined) return number;
    const cell = cells.at(this.plan.values[0].column.index) ?? '';
    return this.whole.collectors[0].peek(this.plan.blank(cell));
  }

  /** Returns the row's first value, whether or not the row is chosen. Its date may have been read already. */
  add(row: Row, known?: Stamp): number {
    let isChosen = true;
    // Every filter sees every row, to be able to say which values there are.
    for (const filter of this.plan.filters) isChosen = filter.accepts(row) && isChosen;
    if (!isChosen) return this.peek(row);
    const stamp = known ?? this.plan.dates?.read(row);
    const value = this.isPlain ? this.whole.add(row, stamp) : this.peek(row);
    if (stamp && Number.isNaN(stamp.key) && !Number.isNaN(value)) this.undated++;
    if (stamp && this.periods) this.periods.add(row, stamp);
    else if (!this.isPlain) this.keep(row, stamp, '');
    return value;
  }

  /** Whether the text of the first column of numbers is needed, as a key or to match a code. */
  get needsText(): boolean {
    const { values, keys, filters, by, dates } = this.plan;
    const uses = [...keys, ...filters, typeof by === 'object' ? by : undefined, dates];
    return this.settings.missing.length > 0 || uses.some((use) => use?.column === values[0].column);
  }

  /** Whether a row counts only for its number, so that `addNumber` can stand in for `add`. */
  get takesNumbers(): boolean {
    return this.isPlain && this.plan.indices.length === 1 && !this.needsText;
  }

  /** Whether rows count only for one number and a date, so that those that are `settled` may go to `addNumbers`. */
  get takesBlocks(): boolean {
    const { values, keys, suspects, dates } = this.plan;
    const followsDates = dates && this.settings.sink && this.settings.ordered;
    return (
      this.isPlain && values.length === 1 && keys.length + suspects.length === 0 && !followsDates
    );
  }

  settled(numbers: PlainNumbers, start: number, end: number): Float64Array {
    return this.whole.collectors[0].settled(numbers, start, end);
  }

  addNumber(value: number, line: number): void {
    this.whole.addNumber(value, line);
  }

  addNumbers(values: Float64Array, firstLine: number, stamps?: Stamps): void {
    this.whole.addNumbers(values, firstLine, stamps);
  }

  /** Whether rows with one `unambiguous` number may go to `addKeyed`. */
  get takesKeyedBlocks(): boolean {
    const { values, usesPeriods } = this.plan;
    const isFollowed = this.settings.sink && this.settings.ordered;
    return values.length === 1 && !values[0].evidence.unit && !usesPeriods && !isFollowed;
  }

  unambiguous(numbers: PlainNumbers, start: number, end: number): Float64Array {
    return this.whole.collectors[0].unambiguous(numbers, start, end);
  }

  addKeyed(block: KeyedBlock): void {
    const { values } = block;
    const { filters, by } = block.coders;
    for (let row = 0; row < values.length; row++) {
      let isChosen = 1;
      for (let at = 0; at < filters.length; at++) isChosen &= filters[at].at(row);
      if (isChosen === 0) continue;
      const series = by ? this.groupOf(by.at(row)) : this.whole;
      const isSettled = series === null || series?.collectors[0].isSettled(values[row]);
      if (isSettled && (!by || this.kept < this.capacity)) {
        this.kept++;
        series?.addSettled(block, row);
      } else this.add(block.rowAt(row));
    }
  }

  /** The group of a code of the column `by`: nothing if it is new, and null if it has failed. */
  private groupOf(code: number): Series | null | undefined {
    if (code < this.coded.length && this.coded[code] !== undefined) return this.coded[code];
    const group = this.groups.get((this.plan.by as KeyColumn).labels[code]);
    return (this.coded[code] = group instanceof ParetianError ? null : group);
  }

  /** A row whose cells are out of place belongs to no group. */
  reject(line: number, problem: string, advice: readonly Advice[]): void {
    this.whole.reject(line, problem, advice);
    this.misfits.add(line);
  }

  finish(notes: Warning[], layoutNotes: readonly Warning[]): Reading {
    const { by } = this.plan;
    this.periods?.finish(notes);
    if (!this.isPlain) this.checkChosen(notes);
    if (by === undefined) return this.whole.finish(notes, layoutNotes);
    notes.push(
      ...this.misfits.notes(
        'invalid-skipped',
        'row',
        (rows) => `Skipped ${rows} that do not fit the table`,
      ),
      ...layoutNotes,
    );
    if (typeof by === 'object' && this.groups.has('')) {
      notes.push({
        code: 'blank-key',
        message: `The rows with nothing in ${quote(by.column.name)} form one group. If they belong to the rows above them, fill in that column.`,
      });
    }
    this.shareMarks();
    const groups = [...this.groups].map(([key, series]) => finished(key, series));
    if (typeof by === 'string') groups.sort((a, b) => (a.key < b.key ? -1 : 1));
    const rowsSkipped = groups.reduce(
      (sum, group) => sum + ('rows' in group ? group.rows.rowsSkipped : 0),
      this.misfits.count,
    );
    return { by: typeof by === 'string' ? by : by.column.name, groups, rowsSkipped };
  }

  private keep(row: Row, stamp: Stamp | undefined, period: string): void {
    const { by } = this.plan;
    this.kept++;
    if (by === undefined) {
      this.whole.add(row, stamp);
      return;
    }
    if (this.kept > this.capacity) throw tooMany(MAX_VALUES, 'row');
    const key = typeof by === 'string' ? period : (row.cells.at(by.column.index) ?? '');
    let series = this.groups.get(key);
    if (!series) {
      if (this.groups.size === MAX_KEYS) throw tooMany(MAX_KEYS, 'group');
      series = this.open(detached(key));
    }
    try {
      if (series instanceof Series) series.add(row, stamp);
    } catch (error) {
      if (!(error instanceof ParetianError)) throw error;
      this.groups.set(key, error);
      this.coded = [];
    }
  }

  /** A new group, with a sink of its own if the values are not to be held. */
  private open(key: string): Series {
    const { plan, settings } = this;
    const { sink } = settings;
    const push = (values: Float64Array) => sink?.push(values, key);
    const series = new Series(plan, sink ? { ...settings, sink: { push } } : settings);
    this.groups.set(key, series);
    return series;
  }

  private checkChosen(notes: Warning[]): void {
    const { filters } = this.plan;
    const absence = filters.find((filter) => !filter.foundAny)?.absence();
    if (absence) throw new ParetianError('invalid-option', absence);
    for (const message of filters.flatMap((filter) => filter.absence() ?? [])) {
      notes.push({ code: 'value-absent', message });
    }
    if (this.kept > 0) return;
    const none =
      filters.length > 0 ? 'No row meets all the conditions.' : 'The file holds no rows.';
    throw new ParetianError('invalid-option', this.periods?.extent() ?? none);
  }

  /** A decimal mark that the other groups agree on holds for a group that proves none. */
  private shareMarks(): void {
    const all = [...this.groups.values()].filter((series) => series instanceof Series);
    this.plan.values.forEach((_, at) => {
      const marks = new Set(all.flatMap(({ collectors }) => collectors[at].mark ?? []));
      if (marks.size === 1) for (const { collectors } of all) collectors[at].mark ??= [...marks][0];
    });
  }
}

function finished(key: string, series: Series | ParetianError): GroupReading {
  if (!(series instanceof Series)) return { key, error: series };
  try {
    const notes: Warning[] = [];
    return { key, rows: series.finish(notes, []), notes };
  } catch (error) {
    if (!(error instanceof ParetianError)) throw error;
    return { key, error };
  }
}

function tooMany(limit: number, noun: string): ParetianError {
  return new ParetianError(
    'limit-exceeded',
    `There are more than the limit of ${counted(limit, noun)}.`,
    {
      advice: [pass('where', undefined, 'to read a part of the file')],
    },
  );
}
