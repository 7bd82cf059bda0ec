import { ParetianError, type Warning } from '@paretian/core';
import { isPartialDate, parseDate, parseTime } from '../cells/date.js';
import { parseNumber } from '../cells/number.js';
import type { Row } from '../input/rows.js';
import type { Settings, Sink } from '../options.js';
import { holdsCompactDates, holdsNumberedDates, isNamedAsDate } from '../table/choose.js';
import type { Table, TableColumn } from '../table/table.js';
import { counted, quote, type RowNoun } from '../text.js';
import { instantsOf, isOpen, pack, type DateOrder } from './calendar.js';
import { NumberList } from './number-list.js';
import { OrderCheck } from './order-check.js';
import { chronologicalOrder, directionOf } from './order.js';

/** The first days of the months of 31 years would fit into one year, if read year first. */
const MAX_SPREAD = 50;
const YEAR_AND_MONTH = /^(?:19|20)\d\d(?:0[1-9]|1[0-2])$/;

/** The timeline of a table, if one of its columns dates the rows. */
export function timelineOf(
  table: Table,
  chosen: TableColumn,
  { dateOrder, rowNoun, sink }: Settings,
  notes: Warning[],
): Timeline | undefined {
  if (dateOrder === 'ignore') return undefined;
  const others = table.columns.filter((column) => column !== chosen);
  const dated = others.filter((column) => column.kind === 'date' || holdsCompactDates(column));
  const column =
    (dated.length > 1 ? dated.find(isInOrder) : undefined) ??
    dated.at(0) ??
    others.find(holdsNumberedDates);
  if (column) {
    const time = others.find(
      ({ index, sample }) => index === column.index + 1 && parseTime(sample[0]) !== undefined,
    );
    return new Timeline(column, dated.length === 0, time?.index, dateOrder, rowNoun, sink);
  }
  const unread = others.find(mayHoldDates);
  if (unread) {
    notes.push({
      code: 'dates-unread',
      message: `Cannot read dates such as ${quote(unread.sample[0])} in ${quote(unread.name)}, so the rows keep their order. Returns need the oldest first.`,
    });
  }
  return undefined;
}

/** Whether a column that is not read as dates may yet show that the rows are out of order. */
function mayHoldDates(column: TableColumn): boolean {
  const { kind, sample } = column;
  if (kind === 'text') {
    return isNamedAsDate(column) || sample.filter(isPartialDate).length > sample.length / 2;
  }
  // Without a heading that says so, 202401 may as well be a policy number.
  const numbers = sample.filter((cell) => parseNumber(cell));
  return (
    numbers.every((cell) => YEAR_AND_MONTH.test(cell)) &&
    directionOf(numbers.map(Number)) !== 'rising'
  );
}

function isInOrder({ sample }: TableColumn): boolean {
  const dates = Float64Array.from(sample, (text) => {
    const date = parseDate(text);
    return date ? pack(date) : NaN;
  });
  const midnight = new Float64Array(dates.length);
  return (['day-first', 'month-first'] as const).some(
    (order) => directionOf(instantsOf(dates, midnight, order)) !== 'mixed',
  );
}

/** Keeps the date of each value, to put the values oldest first at the end. */
export class Timeline {
  /** How many values have no date. */
  undated = 0;
  private readonly dates = new NumberList();
  private readonly seconds = new NumberList();
  private firstOpen: { line: number; text: string } | undefined;
  private readonly check: OrderCheck | undefined;

  constructor(
    private readonly column: TableColumn,
    /** Whether the dates are plain numbers, such as years. */
    private readonly numbered: boolean,
    private readonly timeIndex: number | undefined,
    private readonly order: DateOrder | undefined,
    private readonly rowNoun: RowNoun,
    /** Values that go to a sink cannot be rearranged, so their dates are checked and not kept. */
    private readonly sink?: Sink,
  ) {
    if (sink?.ordered) this.check = new OrderCheck(column.name, numbered, order, rowNoun);
  }

  /** The positions of the columns that it reads. */
  get indices(): number[] {
    return [this.column.index, ...(this.timeIndex === undefined ? [] : [this.timeIndex])];
  }

  hasDate({ cells }: Row): boolean {
    return (
      (this.numbered ? parseNumber : parseDate)(cells.at(this.column.index) ?? '') !== undefined
    );
  }

  add({ cells, line }: Row): void {
    const text = cells.at(this.column.index) ?? '';
    const date = this.numbered ? undefined : parseDate(text);
    const key = date ? pack(date) : this.numbered ? parseFloat(text.replace(',', '.')) : NaN;
    const time =
      this.timeIndex === undefined ? undefined : parseTime(cells.at(this.timeIndex) ?? '');
    if (Number.isNaN(key)) this.undated++;
    if (date && isOpen(key) && date.day !== date.month) this.firstOpen ??= { line, text };
    const seconds = time ?? date?.seconds ?? 0;
    this.check?.add(key, seconds, line);
    if (this.sink) return;
    this.dates.push(key);
    if (!this.numbered) this.seconds.push(seconds);
  }

  /** The values, oldest first. */
  arrange(values: Float64Array, notes: Warning[]): Float64Array {
    this.check?.finish();
    const instants = this.numbered ? this.dates.take() : this.resolve();
    const name = quote(this.column.name);
    const unread = this.check ? this.undated : countGaps(instants);
    if (unread > 0) {
      notes.push({
        code: 'dates-unread',
        message: `Found no readable date in ${name} for ${counted(unread, 'value')}; each stays beside the row above it.`,
      });
    }
    const direction = directionOf(instants);
    if (direction === 'rising') return values;
    const [code, change] =
      direction === 'falling'
        ? ['order-reversed', 'run from newest to oldest, so the rows were reversed']
        : ['order-sorted', 'are out of order, so the rows were sorted oldest first'];
    notes.push({
      code,
      message: `The dates in ${name} ${change}. To keep the file's order, pass --date-order ignore.`,
    });
    const order = chronologicalOrder(instants);
    return values.map((_, index) => values[order[index]]);
  }

  /** Takes the reading under which most dates exist, and asks if a rival gives another order. */
  private resolve(): Float64Array {
    const dates = this.dates.take();
    const seconds = this.seconds.take();
    const read = (order: DateOrder) => {
      const instants = instantsOf(dates, seconds, order);
      return { order, instants, gaps: countGaps(instants) };
    };
    if (!this.firstOpen) return instantsOf(dates, seconds, this.order ?? 'day-first');
    const readings = [read('day-first'), read('month-first'), read('year-first')];
    const fewest = Math.min(...readings.map(({ gaps }) => gaps));
    let possible = readings.filter(({ gaps }) => gaps === fewest);
    const given = readings.find(({ order }) => order === this.order);
    if (given && possible.includes(given)) return given.instants;
    const name = quote(this.column.name);
    if (given) {
      throw new ParetianError(
        'invalid-option',
        `Some dates in ${name} do not exist with --date-order ${given.order}. Try --date-order ${possible[0].order}.`,
      );
    }
    if (fewest > this.undated) {
      throw new ParetianError(
        'invalid-data',
        `No one order of day, month and year fits all the dates in ${name}. Correct them, or pass --date-order ignore to keep the file's order.`,
      );
    }
    const usual = possible.filter(({ order }) => order !== 'year-first');
    if (usual.some(({ instants }) => outweighs(instants, readings[2].instants))) possible = usual;

    const [first, ...rivals] = possible.map(({ instants }) => chronologicalOrder(instants));
    if (rivals.every((rival) => rival.every((row, index) => row === first[index])))
      return possible[0].instants;
    const flags = possible.map(({ order }) => `--date-order ${order}`).join(' or ');
    throw new ParetianError(
      'invalid-option',
      `Dates in ${name}, such as ${quote(this.firstOpen.text)} on ${this.rowNoun} ${this.firstOpen.line}, can be read in ` +
        `more than one way, which changes the order of the rows. Pass ${flags}.`,
    );
  }
}

/**
 * A two-digit year seldom comes first. Another reading that has the rows in order prevails, unless
 * it spreads them over more time: any more if both are in order, else far more.
 */
function outweighs(usual: Float64Array, yearFirst: Float64Array): boolean {
  const allowance = directionOf(yearFirst) === 'mixed' ? MAX_SPREAD : 1;
  return directionOf(usual) !== 'mixed' && spanOf(usual) <= allowance * spanOf(yearFirst);
}

function spanOf(instants: Float64Array): number {
  const latest = instants.reduce((a, b) => (b > a ? b : a), -Infinity);
  return latest - instants.reduce((a, b) => (b < a ? b : a), Infinity);
}

function countGaps(instants: Float64Array): number {
  return instants.reduce((count, instant) => count + (Number.isNaN(instant) ? 1 : 0), 0);
}
