// Summarises generated rows inside DuckDB: npm run lab -- billion-rows [ROWS]
import { DuckDBInstance } from '@duckdb/node-api';
import { formatSummaries, hill, parseSummaries, summaryQuery } from 'paretian';

const rows = Number(process.argv[2] ?? 1e9);
// One thread, as for the peers of the benchmark: an idle one would spin, and count as CPU time.
const connection = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
// Pareto values of index 2. The view makes them anew in each pass, so nothing is stored.
await connection.run(
  `CREATE VIEW claims AS SELECT 1 / sqrt((CAST(hash(i) >> 11 AS bigint) + 1) / 9007199254740992e0) AS loss
   FROM range(${rows}) AS r(i)`,
);

const started = { wall: performance.now(), cpu: process.cpuUsage() };
const query = summaryQuery({ table: 'claims', column: 'loss', dialect: 'duckdb' });
const result = await connection.runAndReadAll(query);
const { user, system } = process.cpuUsage(started.cpu);
const seconds = (performance.now() - started.wall) / 1000;
const megabytes = process.resourceUsage().maxRSS / 1000;

const [{ summary }] = parseSummaries(result.getRowObjectsJS());
const { alpha } = hill.estimate(summary.extremes(), { k: 20_000 }).estimates;
console.table({
  rows: summary.n,
  'wall time, s': Number(seconds.toFixed(1)),
  'CPU time, s': Number(((user + system) / 1e6).toFixed(1)),
  'peak memory, MB': Math.round(megabytes),
  'summary, rows': result.currentRowCount,
  'summary as CSV, bytes': formatSummaries(summary).length,
  'tail index (true: 2)': Number(alpha.value.toFixed(3)),
});
