import { GROUP, MARK, TABLE_VERSION } from '../summary/table.js';
import type { Dialect } from './dialects.js';

/** What is summarised, with every name quoted. */
export interface Source {
  readonly table: string;
  readonly column: string;
  readonly by: string | undefined;
  /** How many values stay exact at each end, as an expression in the count `n`. */
  readonly keep: string;
  /** Starts the names of the query's own steps, which would hide a table of the same name. */
  readonly prefix: string;
}

/** Cells for each factor of e: in the first pass, and at most in the second. */
const CELL_STEPS = 1024;
const PART_STEPS = 4096;
/** Added to the number of a cell, so that the logarithm of no double makes it negative. */
const OFFSET = 4_000_000;
/** The cells, beside 0 for zero, that hold what is left out. */
const LEFT_OUT = { missing: 1, nan: 2, infinite: 3 };
/** A cell is looked into if it holds more than this share of the values beyond it. */
const CELL_SHARE = '5e-3';
/** Cells are joined up to this share, which grows with n so that the number of bins does not. */
const BIN_SHARE = 'greatest(25e-4, ln(n / depth) / 2400)';

/**
 * Three passes over the table, none of which sorts it.
 *
 * 1. Count in cells of equal width on a logarithmic scale.
 * 2. Cut the cells that are too full into parts, on a logarithmic scale around one of their values,
 *    which resolves data far from zero. Only the cells that are too full or extreme are read.
 * 3. Count each distinct value in the parts that are extreme or still too full.
 *
 * Each cell, part and value knows how many lie `below` it, so they are joined into bins by rank.
 */
export function querySteps(dialect: Dialect, { table, column, by, keep, prefix }: Source): string {
  const { double, text, fence, hashKey, joinHint } = dialect;
  const [cells, parts, values, bins] = ['cells', 'parts', 'values', 'bins'].map((s) => prefix + s);
  const grouped = (sql: string) => (by === undefined ? '' : sql);
  const g = grouped('g, ');
  const ofGroup = grouped('PARTITION BY g');
  const infinity = `CAST('Infinity' AS ${double})`;
  const held = `CAST(count(*) AS ${double}) AS held`;
  const before = 'ROWS UNBOUNDED PRECEDING) - held';
  const beyond = 'least(below, n - below - held)';
  const fullness = `held / (${CELL_SHARE} * greatest(${beyond}, depth))`;
  const isOpen = `low < high AND (${beyond} < depth OR ${fullness} > 1)`;
  const isFinite = `cell NOT BETWEEN ${LEFT_OUT.missing} AND ${LEFT_OUT.infinite}`;
  const carried = 'n, depth, middle, fineness';
  const logCell = (size: string, steps: string | number) =>
    `CAST(ln(${size}) * ${steps} + ${OFFSET} AS integer)`;
  const signedCell = (x: string, from: string, steps: string) =>
    `CASE WHEN ${x} > ${from} THEN ${logCell(`${x} - ${from}`, steps)}
      WHEN ${x} < ${from} THEN -${logCell(`${from} - ${x}`, steps)} ELSE 0 END`;

  const rows = `(
    SELECT ${g}x, CASE
      WHEN x > 0 AND x < ${infinity} THEN ${logCell('x', CELL_STEPS)}
      WHEN x < 0 AND x > -${infinity} THEN -${logCell('-x', CELL_STEPS)}
      WHEN x = 0 THEN 0 WHEN x IS NULL THEN ${LEFT_OUT.missing}
      WHEN abs(x) = ${infinity} THEN ${LEFT_OUT.infinite} ELSE ${LEFT_OUT.nan} END AS cell
    FROM (
      SELECT ${grouped(`coalesce(CAST(t.${by} AS ${text}), '') AS g, `)}${dialect.toDouble(`t.${column}`)} AS x
      FROM ${table} AS t${fence}) AS s${fence}) AS r`;
  const rowsIn = (step: string) => `(
    SELECT ${joinHint}${grouped('r.g, ')}r.cell, x, CASE WHEN steps = 0 THEN 0 ELSE ${signedCell('x', 'member', 'steps')} END AS part
    FROM ${rows}
    JOIN (${dialect.lookup(`${g}cell, member, steps`, `${step} WHERE is_open`)}) AS c
      ON ${grouped('r.g = c.g AND ')}r.cell = c.cell${fence}) AS o`;

  const firstPass = `  SELECT ${g}cell, low, high, held, below, n, depth, member,
    ${isFinite} AND ${isOpen} AS is_open,
    CASE WHEN ${fullness} > 1 THEN least(${PART_STEPS}, 4 * ${fullness}) ELSE 0 END AS steps,
    min(CASE WHEN ${isFinite} AND 2 * (below + held) >= n THEN member END) OVER (${ofGroup}) AS middle,
    least(16, 3e2 * ${CELL_STEPS} / (1 + coalesce(max(inner_cell) OVER (${ofGroup}) - min(inner_cell) OVER (${ofGroup}), 0))) AS fineness
  FROM (
    SELECT *, ${keep} AS depth,
      CASE WHEN abs(cell) > ${LEFT_OUT.infinite} AND ${beyond} >= ${keep} THEN abs(cell) END AS inner_cell
    FROM (
      SELECT *, sum(CASE WHEN ${isFinite} THEN held ELSE 0 END) OVER (${ofGroup}) AS n,
        sum(CASE WHEN ${isFinite} THEN held ELSE 0 END) OVER (${grouped('PARTITION BY g ')}ORDER BY cell ${before} AS below
      FROM (
        SELECT ${g}cell, min(x) AS low, max(x) AS high, ${held}, ${dialect.member('x')} AS member
        FROM ${rows}
        GROUP BY ${g}cell${hashKey}) AS counted) AS ranked) AS measured`;

  // The pieces learn from their open parent by a window, as a join might be planned as a loop.
  const inherited = ['member', 'steps', ...carried.split(', ')];
  const ranked = (parent: string, keys: string, order: string, counted: string) => `(
    SELECT ${g}cell, part, low, high, held, ${inherited.map((name) => `max(${name}) OVER w AS ${name}`).join(', ')},
      max(below) OVER w + sum(held) OVER (PARTITION BY ${keys} ORDER BY ${order} ${before} AS below
    FROM (
      SELECT ${g}cell, ${parent === cells ? '0 AS part' : 'part'}, low, high, 0 AS held, below, ${inherited.join(', ')}
      FROM ${parent} WHERE is_open
      UNION ALL SELECT ${g}cell, part, min(x), max(x), ${held}, NULL${', NULL'.repeat(inherited.length)}
      FROM ${counted}) AS family
    WINDOW w AS (PARTITION BY ${keys})) AS ranked
  WHERE held > 0`;
  const byPart = `${g}cell, part`;
  const partsCounted = `${rowsIn(cells)}
      GROUP BY ${byPart}${hashKey}`;
  const secondPass = `  SELECT *, ${isOpen} AS is_open FROM ${ranked(cells, `${g}cell`, 'part', partsCounted)}`;
  const valuesCounted = `(
      SELECT ${joinHint}o.* FROM ${rowsIn(parts)}
      JOIN (${dialect.lookup(byPart, `${parts} WHERE is_open`)}) AS c
        ON ${grouped('o.g = c.g AND ')}o.cell = c.cell AND o.part = c.part${fence}) AS kept
      GROUP BY ${byPart}, x${hashKey}`;
  const thirdPass = `  SELECT * FROM ${ranked(parts, byPart, 'low', valuesCounted)}`;

  // Every key but that of the extremes runs one way with the value, so bins cannot overlap. The last
  // two keep a bin from spanning a gap; across zero, the distance from the middle might overflow.
  const piece = `${g}low, high, held, ${carried}, below`;
  const joining = `  SELECT ${g}min(low) AS low, max(high) AS high, sum(held) AS held
  FROM (
    SELECT ${piece} FROM ${cells} WHERE ${isFinite} AND NOT is_open
    UNION ALL SELECT ${piece} FROM ${parts} WHERE NOT is_open
    UNION ALL SELECT ${piece} FROM ${values}) AS pieces
  GROUP BY ${g}CASE WHEN ${beyond} < depth THEN below END, 2 * below + held > n,
    floor(ln(greatest(${beyond} + held / 2, 1)) / ${BIN_SHARE}),
    ${signedCell('low', '0', 'fineness')},
    CASE WHEN sign(low) = sign(middle) THEN ${signedCell('low', 'middle', 'fineness')} END`;

  const none = `CAST(NULL AS ${double})`;
  const countOf = (kind: string, count: string, key = g) =>
    `UNION ALL SELECT ${TABLE_VERSION}, ${key}${kind}, ${none}, ${none}, CAST(${count} AS bigint)`;
  const kinds = Object.entries(LEFT_OUT).map(([kind, cell]) => `WHEN ${cell} THEN '${kind}'`);
  return `WITH ${cells} AS ${dialect.once}(SELECT *${dialect.pin} FROM (
${firstPass}) AS graded
), ${parts} AS ${dialect.once}(
${secondPass}
), ${values} AS (
${thirdPass}
), ${bins} AS (
${joining}
)
SELECT ${TABLE_VERSION} AS ${MARK}, ${grouped(`g AS ${GROUP}, `)}'bin' AS kind, low, CASE WHEN high > low THEN high END AS high, CAST(held AS bigint) AS count
FROM ${bins}
${countOf(`CASE cell ${kinds.join(' ')} END`, 'held')}
FROM ${cells} WHERE NOT (${isFinite})
${countOf("'rows'", 'coalesce(sum(held), 0)')}
FROM ${cells}${grouped(' GROUP BY g')}
${countOf("'groups'", by === undefined ? '1' : 'count(DISTINCT g)', grouped("'', "))}${grouped(`\nFROM ${cells}`)}`;
}
