import { ParetianError } from '../errors.js';
import { admission } from '../estimator/accepts.js';
import { describeValue } from '../text.js';
import { finiteCopy, isArrayLike } from './finite-copy.js';
import { aligned, checkFields, timesOf, type Times } from './rows.js';
import type { Columns } from './types.js';

/** What {@link createColumns} takes. Every array has one entry a row. */
export interface ColumnFields {
  /** The columns of numbers by name. A `Map` keeps the order of names that look like integers. */
  readonly columns:
    Readonly<Record<string, ArrayLike<number>>> | ReadonlyMap<string, ArrayLike<number>>;
  /** When each row was observed, as dates or as milliseconds since 1970. */
  readonly times?: Times;
  /** Columns of text by name, such as a ticker or a region. */
  readonly keys?: Readonly<Record<string, ArrayLike<string>>>;
}

/**
 * Checks and copies several columns that belong together row for row, for an estimator that
 * `accepts` columns.
 *
 * @throws `invalid-data` if their lengths differ, or one holds anything but finite numbers.
 * @example
 * ```ts
 * import { createColumns } from '@paretian/core';
 *
 * const returns = createColumns({ columns: { stocks: [0.01, -0.03], bonds: [0, 0.01] } });
 * returns.names; // ['stocks', 'bonds']
 * ```
 */
export function createColumns(fields: ColumnFields | Columns): Columns {
  const given = checkFields('createColumns', fields, ['columns', 'times', 'keys']) as ColumnFields;
  const order = 'form' in fields ? fields.names : undefined;
  const named = entriesOf('columns', given.columns);
  const entries = order ? named.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)) : named;
  const copies = entries.map(
    ([name, values]) => [name, finiteCopy(values, `The values of "${name}"`)] as const,
  );
  const n = copies.at(0)?.[1].length ?? 0;
  if (n === 0) throw new ParetianError('invalid-data', 'The columns are empty.');
  for (const [name, values] of copies) aligned(values, `The column "${name}"`, n);
  const times = timesOf(given.times, n);
  const keys = given.keys && entriesOf('keys', given.keys).map((key) => textColumn(key, n));
  return Object.freeze({
    ...admission,
    form: 'columns',
    n,
    names: copies.map(([name]) => name),
    columns: Object.fromEntries(copies),
    ...(times && { times }),
    ...(keys && { keys: Object.fromEntries(keys) }),
  });
}

function entriesOf(field: string, named: unknown): [string, unknown][] {
  if (named instanceof Map) return [...(named as Map<string, unknown>)];
  if (typeof named === 'object' && named !== null && !isArrayLike(named)) {
    return Object.entries(named);
  }
  const message = `"${field}" must be an object of arrays by name, not ${describeValue(named)}.`;
  throw new ParetianError('invalid-data', message);
}

function textColumn([name, entries]: [string, unknown], rows: number): [string, string[]] {
  const texts = Array.from(aligned(entries, `The key "${name}"`, rows), (entry, i) => {
    if (typeof entry === 'string') return entry;
    const message = `The key "${name}" must hold text, but index ${i} holds ${describeValue(entry)}.`;
    throw new ParetianError('invalid-data', message);
  });
  return [name, texts];
}
