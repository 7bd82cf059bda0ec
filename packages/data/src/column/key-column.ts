import { kindOf } from '../cells/kind.js';
import type { Row } from '../input/rows.js';
import type { Table, TableColumn } from '../table/table.js';
import { wordsOf } from './numbered-dates.js';

/** Past this many different cells, a column is not taken to tell series apart. */
export const MAX_KEYS = 100_000;
const MAX_SUSPECTS = 8;
const SERIES_NAME = /(?:^|_)(?:symbol|sym|ticker|tic|isin|cusip|permno|instrument)$/;
const PART_OF_DATE =
  /^(?:hour|hr|hh|minute|min|second|sec|time|day|dd|weekday|week|month|mon|mo|mm|quarter|qtr|period|monat|tag|stunde)$/;

/** Numbers the different cells of a column, so that each is held once. */
export class KeyColumn {
  readonly labels: string[] = [];
  private readonly codes = new Map<string, number>();

  constructor(
    readonly column: TableColumn,
    private readonly limit = Infinity,
  ) {}

  get isOverfull(): boolean {
    return this.labels.length > this.limit;
  }

  /** Whether its heading says that each key is a series of its own. */
  get namesSeries(): boolean {
    return SERIES_NAME.test(wordsOf(this.column.name));
  }

  codeOf({ cells }: Row): number {
    return this.codeOfCell(cells.at(this.column.index) ?? '');
  }

  codeOfCell(cell: string): number {
    if (this.isOverfull) return 0;
    let code = this.codes.get(cell);
    if (code === undefined) this.codes.set(cell, (code = this.labels.push(cell) - 1));
    return code;
  }
}

/** The columns that may tell several series apart, the likeliest first. */
export function suspectsOf(table: Table, used: readonly TableColumn[]): KeyColumn[] {
  const rank = (key: KeyColumn) => (key.namesSeries ? 0 : key.column.kind === 'text' ? 1 : 2);
  return table.columns
    .filter((column) => !used.includes(column) && mayBeKey(column, used[0]))
    .map((column) => new KeyColumn(column, MAX_KEYS))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_SUSPECTS);
}

function mayBeKey({ name, kind, sample, index }: TableColumn, values: TableColumn): boolean {
  if (kind === 'missing' || PART_OF_DATE.test(wordsOf(name))) return false;
  if (kind !== 'number') return true;
  const isWhole = sample.every((cell) => /^\d+$/.test(cell) || kindOf(cell) !== 'number');
  return isWhole && (index < values.index || new Set(sample).size <= sample.length / 2);
}
