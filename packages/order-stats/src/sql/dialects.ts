/** What differs between engines. All three take NaN to equal itself and to exceed every number. */
export interface Dialect {
  readonly quote: string;
  readonly double: string;
  readonly text: string;
  /** A column of any numeric type as a double. */
  toDouble(column: string): string;
  /** An aggregate that picks one value as if at random, and the same one on every run. */
  member(value: string): string;
  /** Asks for a step of the query to be computed once, however often it is used. */
  readonly once: string;
  /** A further column of the first step, which does so where there is no such word. */
  readonly pin: string;
  /** The distinct rows of a small step, to be looked up by hash. */
  lookup(columns: string, from: string): string;
  /** Ends a subquery that must be planned on its own. */
  readonly fence: string;
  /** A further, constant key of a pass, with which its rows can only be grouped by hash. */
  readonly hashKey: string;
  /** Asks for the small side `c` of a join to be sent to the rows, which then stay in place. */
  readonly joinHint: string;
}

const distinct = (columns: string, from: string) => `SELECT DISTINCT ${columns} FROM ${from}`;

export const DIALECTS = {
  duckdb: {
    quote: '"',
    double: 'double',
    text: 'varchar',
    toDouble: (column) => `CAST(${column} AS double)`,
    member: (value) => `arg_min(${value}, hash(${value}))`,
    once: 'MATERIALIZED ',
    pin: '',
    lookup: distinct,
    fence: '',
    hashKey: '',
    joinHint: '',
  },
  postgres: {
    quote: '"',
    double: 'float8',
    text: 'text',
    // A numeric may lie outside the range of a double, and the cast would then fail.
    toDouble: (column) => `CASE
        WHEN pg_typeof(${column}) IN ('float8', 'float4', 'int8', 'int4', 'int2') THEN CAST(${column} AS float8)
        WHEN ${column} > -3e-324 AND ${column} < 3e-324 THEN 0
        WHEN abs(${column}) <= 1.7976931348623157e308 THEN CAST(${column} AS float8)
        WHEN CAST(${column} AS text) = 'NaN' THEN 'NaN'
        WHEN ${column} IS NOT NULL THEN 'Infinity' END`,
    member: (value) => `(min(ARRAY[hashfloat8(${value}), ${value}]))[2]`,
    once: 'MATERIALIZED ',
    pin: '',
    // With one key, the planner expects few rows. With several, it sorts the table for a merge join.
    lookup: (columns, from) =>
      `SELECT DISTINCT ON (k) ${columns} FROM (SELECT ROW(${columns}) AS k, ${columns} FROM ${from} OFFSET 0) AS d`,
    // Seeing through to the column, the planner expects a cell for each value, and sorts the table.
    fence: ' OFFSET 0',
    // This type has no order.
    hashKey: ", CAST('0' AS xid)",
    joinHint: '',
  },
  spark: {
    quote: '`',
    double: 'double',
    text: 'string',
    toDouble: (column) => `CAST(${column} AS double)`,
    member: (value) => `min_by(${value}, xxhash64(${value}))`,
    once: '',
    // Spark repeats a step for each use, unless it has a random column, even one that nothing reads.
    // The second step then reuses its shuffle; pinning that too breaks the optimiser of Spark 4.1.
    pin: ', rand() AS pin',
    lookup: distinct,
    fence: '',
    hashKey: '',
    joinHint: '/*+ BROADCAST(c) */ ',
  },
} as const satisfies Record<string, Dialect>;
