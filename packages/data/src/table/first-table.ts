import type { Advice, Warning } from '@paretian/core';
import { pass } from '../advice.js';
import { isTyped, kindOf } from '../cells/kind.js';
import { peek } from '../input/bytes.js';
import type { Row } from '../input/rows.js';
import type { Settings } from '../options.js';
import { foldName, quote } from '../text.js';
import { outlineOf } from './outline.js';
import { isBlank, isComment } from './row-kinds.js';
import { isValue, startOfNext, wording } from './table-break.js';

const HEAD_ROWS = 1000;
const MAX_GAP = 100;
const STARTS_AS_NUMBER = /^[-+.]?\d/;

/** Passes on the rows of a file's first table, and stops where another starts. */
export class FirstTable {
  /** How to read the other table, once one is found. */
  other: Advice | undefined;
  /** The titles and header of the first table. */
  private top: Row[] = [];
  /** The rows without data since `last`, held until it is known what follows them. */
  private gap: Row[] = [];
  private last: Row | undefined;
  private valueAt = 0;
  private count = 0;
  /** Whether blank rows have stood among the data, so that one more shows nothing. */
  private hasBlanksInside = false;

  constructor(
    private readonly head: readonly Row[],
    private readonly settings: Settings,
    private readonly notes: Warning[],
  ) {}

  take(rows: readonly Row[], atEnd: boolean): Row[] {
    if (this.settings.flatten) return [...rows];
    const taken: Row[] = [];
    for (const row of rows) {
      if (this.other) return taken;
      if (!this.isData(row)) {
        this.gap.push(row);
        if (this.gap.length > MAX_GAP) taken.push(...this.gap.splice(0, 1));
        continue;
      }
      if (this.gap.length > 0 || row.cells.length !== this.last?.cells.length) {
        if (this.endsBefore(row)) return taken;
        taken.push(...this.gap.splice(0));
        this.valueAt = row.cells.findLastIndex(isValue);
      }
      this.last = row;
      this.count++;
      taken.push(row);
    }
    return atEnd && !this.other ? taken.concat(this.gap.splice(0)) : taken;
  }

  /** Whether `take` would simply pass on a row of this many cells that holds a value. */
  goesOnWith(width: number): boolean {
    return this.gap.length === 0 && this.last?.cells.length === width;
  }

  private isData(row: Row): boolean {
    const { cells } = row;
    const isLikeLast = cells.length === this.last?.cells.length;
    if (isLikeLast && this.gap.length === 0 && STARTS_AS_NUMBER.test(cells[this.valueAt]))
      return true;
    if (isComment(row) || !cells.some(isValue)) return false;
    const before = this.gap.at(-1);
    if (!before || !this.last) return true;
    // A title may have a year in it, or be one.
    if (!isBlank(before))
      return isLikeLast || isValue(cells[0]) || before.cells.length >= cells.length - 1;
    if (this.gap.some((other) => !isBlank(other))) return isLikeLast || isValue(cells[0]);
    return isLikeLast && kindOf(cells[0]) === kindOf(this.last.cells[0]);
  }

  private endsBefore(row: Row): boolean {
    const { last, gap, settings } = this;
    const text = gap.filter((row) => !isBlank(row) && !isComment(row));
    if (!last) this.top = text;
    const followsBlank = !this.hasBlanksInside && gap.some(isBlank);
    const start = last && startOfNext({ top: this.top, last, text, followsBlank, next: row });
    if (!start) {
      this.hasBlanksInside ||= last !== undefined && text.length === 0 && gap.some(isBlank);
      return false;
    }
    if (this.isPreamble(start, row)) {
      [this.top, this.count, this.hasBlanksInside] = [text, 0, false];
      return false;
    }
    this.other = pass(
      'skipLines',
      start.line - 1,
      `to read the table on ${settings.rowNoun} ${start.line}`,
    );
    this.notes.push({
      code: 'table-ignored',
      message: `Read only the first table, which ends on ${settings.rowNoun} ${last.line}. Another follows, under ${quote(text[0].text.trim())}.`,
      advice: [this.other],
    });
    return true;
  }

  /** Lines such as "Latitude,52.1" above the real table are no table of their own. */
  private isPreamble(start: Row, row: Row): boolean {
    const { head, top, count, settings } = this;
    if (start.line > (head.at(-1)?.line ?? 0)) return false;
    if ((outlineOf(head).body.at(0)?.line ?? 0) < start.line) return false;
    const has = (rows: readonly Row[], name: string) =>
      rows.some(({ cells }) => cells.some((cell) => foldName(cell) === foldName(name)));
    const wanted = settings.columnName;
    if (wanted !== undefined && !has(top, wanted) && has([...this.gap, row], wanted)) return true;
    if (top.some((other) => wording(other) === wording(start))) return false;
    const { kinds } = outlineOf(head.filter(({ line }) => line <= (this.last?.line ?? 0)));
    const isTabular = isTyped(kinds[0]) || kinds.filter(isTyped).length > 1;
    return count < 3 || top.length === 0 || !isTabular;
  }
}

/** The rows of the first table on a sheet. */
export async function* firstTableOf(
  batches: AsyncGenerator<Row[]>,
  settings: Settings,
  notes: Warning[],
): AsyncGenerator<Row[]> {
  const { taken, all } = await peek(batches, (some) => some.flat().length >= HEAD_ROWS);
  const first = new FirstTable(taken.flat().slice(0, HEAD_ROWS), settings, notes);
  for await (const batch of all) {
    yield first.take(batch, false);
    if (first.other) return;
  }
  yield first.take([], true);
}
