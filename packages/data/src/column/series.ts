import { ParetianError, type Advice, type Warning } from '@paretian/core';
import { kindOf } from '../cells/kind.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { quoteAll } from '../text.js';
import type { Stamp, Stamps } from './date-reader.js';
import type { KeyedBlock } from './keyed-block.js';
import { NumberList } from './number-list.js';
import type { Scale } from './numbered-dates.js';
import { filledDates, picked } from './order.js';
import type { Plan } from './plan.js';
import type { Rows } from './reader.js';
import { Repeats } from './repeats.js';
import { about } from './results.js';
import { RunList } from './run-list.js';
import { checkStrays } from './strays.js';
import { Timeline } from './timeline.js';
import { ValueCollector } from './values.js';

/** Beside a value, this says that there is no limit, as an empty cell does. */
const UNLIMITED = /^(?:[+-]?inf(?:inity)?|unlimited)$/i;

/** Holds the rows of one file or group, and puts them oldest first at the end. */
export class Series {
  readonly collectors: ValueCollector[];
  private length = 0;
  private misfits = 0;
  /** For each column, the rows in which it has no value. */
  private readonly gaps: NumberList[];
  /** The rows with a cell beside the value that is neither a number nor empty. */
  private readonly unreadable = new NumberList();
  private readonly lines = new RunList(1);
  private readonly keys: RunList[];
  private readonly timeline: Timeline | undefined;
  private readonly repeats: Repeats | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly settings: Settings,
  ) {
    const { values, keys, dates } = plan;
    this.collectors = values.map(
      ({ column, evidence }) => new ValueCollector(column.name, settings, evidence),
    );
    this.gaps = values.map(() => new NumberList());
    this.keys = keys.map(() => new RunList(0));
    this.timeline = dates && new Timeline(dates, settings);
    if (settings.ordered && settings.dateOrder !== 'ignore')
      this.repeats = new Repeats(plan, settings);
  }

  /** Returns the first column's value, or NaN. */
  add(row: Row, stamp: Stamp | undefined): number {
    const { values, keys } = this.plan;
    const { line } = row;
    const isHeld = !this.settings.sink;
    let first = NaN;
    for (let at = 0; at < values.length; at++) {
      const parsed = row.numbers?.[at];
      const value = parsed ? this.collectors[at].addParsed(parsed, line) : this.addCell(row, at);
      if (at === 0) first = value;
      if (isHeld && Number.isNaN(value)) this.gaps[at].push(this.length);
    }
    if (stamp) this.timeline?.add(stamp, line, !Number.isNaN(first));
    this.repeats?.add(row, stamp, first);
    if (!isHeld) return first;
    this.length++;
    this.lines.push(line);
    for (let at = 0; at < keys.length; at++) this.keys[at].push(keys[at].codeOf(row));
    return first;
  }

  private addCell({ cells, line, number }: Row, at: number): number {
    if (at === 0 && number !== undefined) {
      this.collectors[0].addNumber(number);
      return number;
    }
    const cell = this.plan.blank(cells.at(this.plan.values[at].column.index) ?? '');
    if (at === 0 || !this.settings.beside) return this.collectors[at].add(cell, line);
    if (UNLIMITED.test(cell) || kindOf(cell) === 'missing') return NaN;
    const value = this.collectors[at].add(cell, line);
    if (Number.isNaN(value)) this.unreadable.push(this.length);
    return value;
  }

  /** Adds a row that is one finite number and nothing else. */
  addNumber(value: number, line: number): void {
    this.collectors[0].addNumber(value);
    if (this.settings.sink) return;
    this.length++;
    this.lines.push(line);
  }

  /** Adds such rows from consecutive lines. */
  addNumbers(values: Float64Array, firstLine: number, stamps?: Stamps): void {
    this.collectors[0].addNumbers(values);
    if (stamps) this.timeline?.addAll(stamps);
    if (this.settings.sink) return;
    this.length += values.length;
    this.lines.pushRun(firstLine, values.length);
  }

  /** Adds a row of a block whose number is settled. */
  addSettled({ values, stamps, firstLine, coders }: KeyedBlock, row: number): void {
    this.collectors[0].addNumber(values[row]);
    if (this.settings.sink) return;
    if (stamps) this.timeline?.hold(stamps.keys[row], stamps.seconds[row]);
    this.repeats?.addCoded(coders.suspects, row);
    this.length++;
    this.lines.push(firstLine + row);
    for (let at = 0; at < this.keys.length; at++) this.keys[at].push(coders.keys[at].at(row));
  }

  reject(line: number, problem: string, advice: readonly Advice[]): void {
    this.collectors[0].reject(line, problem, advice);
    this.misfits++;
  }

  finish(notes: Warning[], layoutNotes: readonly Warning[]): Rows {
    const { plan, settings, timeline } = this;
    const names = plan.values.map(({ column }) => column.name);
    const found = this.collectors.map((collector, at) => {
      const own: Warning[] = [];
      const isEmpty = at > 0 && settings.beside && this.gaps[at].length === this.length;
      const values = isEmpty ? new Float64Array(0) : collector.finish(own);
      notes.push(...(names.length > 1 ? about(names[at], own) : own));
      return values;
    });
    notes.push(...layoutNotes);
    if (settings.sink) {
      this.repeats?.checkStreamed(notes);
      timeline?.checkStreamed(notes);
      const rowsSkipped = this.collectors[0].skipped;
      return {
        names,
        columns: found,
        keys: [],
        times: undefined,
        lines: new Uint32Array(0),
        rowsSkipped,
      };
    }

    const dating = timeline?.resolve();
    const order = dating && timeline?.arrange(dating.instants, notes);
    const gaps = this.gaps.map((list) => list.take());
    const needed = settings.beside ? [gaps[0], this.unreadable.take()] : gaps;
    const picks = settings.keepMissing ? order : completeRows(order, needed, this.length);
    if (picks?.length === 0) {
      throw new ParetianError('invalid-data', `No row has a number in all of ${quoteAll(names)}.`);
    }
    const columns = found.map((values, at) =>
      !order && (at === 0 || !settings.beside) && values.length === (picks?.length ?? this.length)
        ? values
        : picked(withGaps(values, gaps[at]), picks),
    );
    const fileLines = this.lines.take();
    const lines = picked(fileLines, picks);
    if (this.repeats) {
      this.repeats.check(
        { instants: dating && picked(dating.instants, picks), values: columns[0], lines, picks },
        notes,
      );
      if (order && plan.dates) checkStrays(dating.instants, fileLines, plan.dates, settings);
    }
    const keys = plan.keys.map(({ column, labels }, at): Rows['keys'][number] => [
      column.name,
      Array.from(picked(this.keys[at].take(), picks), (code) => labels[code]),
    ]);
    const times = dating && !dating.doubt ? this.timesOf(dating.instants, picks) : undefined;
    return {
      names,
      columns,
      keys,
      times,
      lines,
      rowsSkipped: this.misfits + this.length - lines.length,
    };
  }

  /** Works in place, as the instants are no longer needed. */
  private timesOf(
    instants: Float64Array,
    picks: Uint32Array | undefined,
  ): Float64Array | undefined {
    const scale = this.plan.dates?.scale;
    if (!scale) return undefined;
    const hasGaps = rescale(instants, scale);
    const times = picked(hasGaps ? filledDates(instants) : instants, picks);
    return Number.isNaN(times[0]) ? undefined : times;
  }
}

/** Returns whether any is NaN. */
function rescale(instants: Float64Array, scale: Scale): boolean {
  let hasGaps = false;
  for (let row = 0; row < instants.length; row++) {
    instants[row] = scale(instants[row]);
    if (Number.isNaN(instants[row])) hasGaps = true;
  }
  return hasGaps;
}

/** Those of the rows, in their order, that have a value in every column. */
function completeRows(
  order: Uint32Array | undefined,
  gaps: readonly Float64Array[],
  length: number,
): Uint32Array | undefined {
  if (gaps.every((rows) => rows.length === 0)) return order;
  const hasGap = new Uint8Array(length);
  for (const rows of gaps) for (const row of rows) hasGap[row] = 1;
  const complete = order ?? new Uint32Array(length);
  let count = 0;
  for (let at = 0; at < length; at++) {
    const row = order ? order[at] : at;
    if (hasGap[row] === 0) complete[count++] = row;
  }
  return complete.subarray(0, count);
}

/** The values with NaN at the rows that have none. */
function withGaps(values: Float64Array, gaps: Float64Array): Float64Array {
  if (gaps.length === 0) return values;
  const all = new Float64Array(values.length + gaps.length);
  for (let row = 0, passed = 0; row < all.length; row++) {
    if (row === gaps[passed]) {
      all[row] = NaN;
      passed++;
    } else all[row] = values[row - passed];
  }
  return all;
}
