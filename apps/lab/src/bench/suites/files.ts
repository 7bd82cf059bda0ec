import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from '../median.js';
import { writeRowFile } from '../row-file.js';
import { runCommand, runNode } from '../run-command.js';

const DUCKDB = fileURLToPath(new URL('../duckdb-query.js', import.meta.url));
const RUNS = 3;

/** `columns` are what DuckDB reads, and `most` is the target as a multiple of its time. */
const CASES = [
  { format: 'csv', flags: [], columns: 'loss', most: 1 },
  { format: 'csv', flags: ['--transform', 'log-returns'], columns: '"time", loss', most: 1.5 },
  { format: 'csv', flags: ['--by', 'venue'], columns: 'venue, loss', most: 1.5 },
  { format: 'jsonl', flags: [], columns: 'loss', most: 2 },
  { format: 'parquet', flags: [], columns: 'loss', most: 2 },
] as const;
const NAMES = { csv: 'CSV', jsonl: 'JSON Lines', parquet: 'Parquet' };

const literal = (text: string) => `'${text.replaceAll("'", "''")}'`;

/** Sets the built command against DuckDB, on files that it makes and removes. */
export function runFilesSuite(options: {
  quick: boolean;
  onProgress: (step: string) => void;
}): string {
  const rows = options.quick ? 500_000 : 3_000_000;
  const runs = options.quick ? 1 : RUNS;
  const folder = mkdtempSync(join(tmpdir(), 'paretian-bench-'));
  const pathOf = (format: string) => join(folder, `rows.${format}`);
  try {
    options.onProgress('writing the files');
    writeRowFile(pathOf('csv'), rows);
    for (const [format, name] of Object.entries({ jsonl: 'json', parquet: 'parquet' })) {
      const [from, to] = [pathOf('csv'), pathOf(format)].map(literal);
      runNode([DUCKDB, `COPY (FROM ${from}) TO ${to} (FORMAT ${name})`]);
    }
    const lines = CASES.map(({ format, flags, columns, most }) => {
      const path = pathOf(format);
      const work = NAMES[format] + (flags.length > 0 ? `, \`${flags[0]}\`` : '');
      options.onProgress(work);
      // In turns, so that a change in the machine's load meets both.
      const pairs = Array.from({ length: runs }, () => [
        runCommand(['estimate', 'hill', path, '--column', 'loss', ...flags]),
        runNode([DUCKDB, `SELECT ${columns} FROM ${literal(path)}`]),
      ]);
      const [ours, peer] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].cpuSeconds)));
      const verdict = ours <= most * peer ? 'met' : '**missed**';
      const cells = [
        work,
        `${(statSync(path).size / 1e6).toFixed(0)} MB`,
        `${ours.toFixed(2)} s`,
        `${peer.toFixed(2)} s`,
        `${(ours / peer).toFixed(2)}x`,
        `at most ${most}x, ${options.quick ? 'too short to judge' : verdict}`,
      ];
      return `| ${cells.join(' | ')} |`;
    });
    return [
      '## files',
      '',
      '| File | Size | `estimate hill` | DuckDB | Ratio | Target |',
      '| --- | --- | --- | --- | --- | --- |',
      ...lines,
      '',
      `- Each file has ${rows.toLocaleString('en-US')} rows of a time, a text and two numbers.`,
      `- These are CPU times of the whole process, ${runs > 1 ? `the median of ${runs} runs` : 'from one run'}. DuckDB is started from Node on one thread, and only reads the columns.`,
    ].join('\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
