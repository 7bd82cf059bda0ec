import { nearestName, ParetianError } from '@paretian/core';
import { pass } from '../advice.js';
import type { Row } from '../input/rows.js';
import type { Table, TableColumn } from '../table/table.js';
import { foldName, quote, quoteAll } from '../text.js';
import { columnFor } from './named-column.js';

const CELLS_REMEMBERED = 30;
/** "1.0" is 1, but a code with zeros in front is only itself. */
const NEEDLESS_ZEROS = /^(-?\d+)(?:\.0*|(\.\d*[1-9])0+)$/;

const plain = (cell: string) => (cell.includes('.') ? cell.replace(NEEDLESS_ZEROS, '$1$2') : cell);

/** Keeps the rows in which a column holds one of some values. */
export class Filter {
  private readonly wanted: ReadonlySet<string>;
  private readonly found = new Set<string>();
  private readonly others = new Set<string>();

  constructor(
    readonly column: TableColumn,
    values: readonly string[],
  ) {
    this.wanted = new Set(values.map(plain));
  }

  accepts({ cells }: Row): boolean {
    return this.acceptsCell(cells.at(this.column.index) ?? '');
  }

  acceptsCell(text: string): boolean {
    const cell = plain(text);
    const isWanted = this.wanted.has(cell);
    if (isWanted) this.found.add(cell);
    else if (this.others.size < CELLS_REMEMBERED) this.others.add(cell);
    return isWanted;
  }

  get foundAny(): boolean {
    return this.found.size > 0;
  }

  /** A sentence on the first value that no row holds, if there is one. */
  absence(): string | undefined {
    const absent = [...this.wanted].find((value) => !this.found.has(value));
    if (absent === undefined) return undefined;
    const seen = [...this.others];
    const near =
      seen.find((cell) => foldName(cell) === foldName(absent)) ?? nearestName(absent, seen);
    const more = seen.length === CELLS_REMEMBERED ? ', among others' : '';
    const held = seen.length > 0 ? ` It holds ${quoteAll([...this.found, ...seen])}${more}.` : '';
    const hint = near === undefined ? held : ` Did you mean ${quote(near)}?`;
    return `No row has ${quote(absent)} in ${quote(this.column.name)}.${hint}`;
  }
}

/** One filter for each column that the conditions name. */
export function filtersOf(table: Table, conditions: readonly string[]): Filter[] {
  const values = new Map<TableColumn, string[]>();
  for (const condition of conditions) {
    // A heading may itself hold an equals sign.
    const heading = table.columns.find(({ name }) => condition.startsWith(`${name}=`));
    const at = heading?.name.length ?? condition.indexOf('=');
    if (at < 1 || (!heading && (/[<>!]/.test(condition[at - 1]) || condition[at + 1] === '='))) {
      throw new ParetianError('invalid-option', `Cannot read the condition ${quote(condition)}.`, {
        advice: [pass('where', undefined, 'as COLUMN=VALUE')],
      });
    }
    const column = columnFor('where', table, condition.slice(0, at).trim());
    values.set(column, [...(values.get(column) ?? []), condition.slice(at + 1).trim()]);
  }
  return [...values].map(([column, wanted]) => new Filter(column, wanted));
}
