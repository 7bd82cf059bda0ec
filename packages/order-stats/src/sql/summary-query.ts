import { describeValue, ParetianError, resolveOptions } from '@paretian/core';
import { required } from '../arguments.js';
import { KEEP } from '../summary/summary.js';
import { DIALECTS } from './dialects.js';
import { querySteps } from './steps.js';

/** Options of {@link summaryQuery}. Each name is taken letter for letter, dots included. */
export interface SummaryQueryOptions {
  /** The table or view. */
  readonly table: string;
  /** Its column of integers, decimals or floating-point numbers. */
  readonly column: string;
  /** The engine that will run the query. */
  readonly dialect: 'duckdb' | 'postgres' | 'spark';
  /** A column whose values each get a summary. */
  readonly by?: string;
  /** The schema that holds the table. */
  readonly schema?: string;
  /** The catalog or database that holds the schema. */
  readonly catalog?: string;
  /**
   * How many values stay exact at each end: 22,500 by default. With `by`, the default for a group of
   * n values is 8 √n, from 1,000 to 22,500.
   */
  readonly keep?: number;
}

const OWNER = 'The query';
const OPTIONS = {
  table: { type: 'text', help: 'The table or view.' },
  column: { type: 'text', help: 'The column of numbers.' },
  dialect: { type: 'choice', choices: ['duckdb', 'postgres', 'spark'], help: 'The SQL engine.' },
  by: { type: 'text', help: 'A column whose values each get a summary.' },
  schema: { type: 'text', help: 'The schema that holds the table.' },
  catalog: { type: 'text', help: 'The catalog that holds the schema.' },
  keep: { type: KEEP.type, help: KEEP.help, min: KEEP.min, max: KEEP.max },
} as const;

/**
 * One SQL query that summarises a column inside the engine, in three passes and without sorting the
 * table. Give its rows to `parseSummaries`, or its saved output to `readSummaries`. It has no closing
 * semicolon, so it can stand inside `COPY (...)`.
 *
 * @throws `invalid-option` for a name that the engine could not take as a name.
 * @example
 * ```ts
 * import { summaryQuery } from '@paretian/order-stats';
 *
 * const sql = summaryQuery({ table: 'claims', column: 'loss', dialect: 'postgres' });
 * sql.includes('FROM "claims"'); // true
 * ```
 */
export function summaryQuery(options: SummaryQueryOptions): string {
  const given = resolveOptions('summaryQuery', OPTIONS, options);
  const table = required(OWNER, 'table', OPTIONS.table, given.table);
  const column = required(OWNER, 'column', OPTIONS.column, given.column);
  const dialect = DIALECTS[required(OWNER, 'dialect', OPTIONS.dialect, given.dialect)];
  const { by, schema, catalog, keep } = given;
  if (catalog !== undefined) required('A catalog', 'schema', OPTIONS.schema, schema);

  function quoted(what: string, name: string): string {
    const refuse = (reason: string) =>
      new ParetianError(
        'invalid-option',
        `The ${what} cannot be ${describeValue(name)}: ${reason}.`,
      );
    if (name === '' || name.includes('\0')) throw refuse('no engine allows such a name');
    if (dialect === DIALECTS.spark && name.includes('${')) {
      throw refuse('Spark fills in ${...} even between quotes. Give it another name in a view');
    }
    const { quote } = dialect;
    return quote + name.replaceAll(quote, quote + quote) + quote;
  }
  const path = Object.entries({ catalog, schema, table }).flatMap(([what, name]) =>
    name === undefined ? [] : [quoted(what, name)],
  );
  const byGroup = `least(${KEEP.default}, greatest(1000, ceil(8 * sqrt(n))))`;
  return querySteps(dialect, {
    table: path.join('.'),
    column: quoted('column', column),
    by: by === undefined ? undefined : quoted('column of groups', by),
    keep: String(keep ?? (by === undefined ? KEEP.default : byGroup)),
    prefix: /^paretian_/i.test(table) ? 'summary_' : 'paretian_',
  });
}
