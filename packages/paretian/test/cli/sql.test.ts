// The queries run on DuckDB here. `npm run check:engines` runs them on PostgreSQL and Spark.
import { readFileSync } from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll, describe, expect, test } from 'vitest';
import {
  assertSummarises,
  binsOf,
  csvOf,
  ODD_GROUPS,
  sampleOf,
  SHAPES,
} from '../../../../scripts/engines/samples.mjs';
import { formatSummaries, parseSummaries, readSummaries } from '../../src/index.js';
import { readFileSummaries } from '../../src/node/index.js';
import { fileWriter, run } from './run.js';

const write = fileWriter();
const settings = { threads: '1', autoinstall_known_extensions: 'false' };
const instance = await DuckDBInstance.create(':memory:', settings);
const duckdb = await instance.connect();
afterAll(() => instance.closeSync());

const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
const queryFor = async (...words) => (await run('sql', ...words, '--dialect', 'duckdb')).stdout;
const rowsOf = async (sql) => (await duckdb.runAndReadAll(sql)).getRowObjectsJS();
const summariesOf = async (...words) => parseSummaries(await rowsOf(await queryFor(...words)));

async function load(table, groups) {
  const path = write(`${table}.csv`, [csvOf(groups)]);
  await duckdb.run(`CREATE OR REPLACE TABLE ${table} (shape text, x double);
    COPY ${table} FROM '${path}' (HEADER false, AUTO_DETECT false)`);
}

describe('the summary from DuckDB', () => {
  test.each(Object.keys(SHAPES))('is true of a sample that is %s', async (shape) => {
    const values = sampleOf(shape, 40_000);
    await load('one', { [shape]: values });
    const [{ key, summary }] = await summariesOf('one', '--column', 'x', '--keep', '1500');
    expect(key).toBeUndefined();
    assertSummarises(summary, values, { keep: 1500 });
    expect(binsOf(summary).length).toBeLessThan(2 * 1500 + 6000);
  });

  test('has no bin across the gap between two clusters', async () => {
    await load('one', { clusters: sampleOf('clusters', 40_000) });
    const [{ summary }] = await summariesOf('one', '--column', 'x', '--keep', '1500');
    expect(Math.max(...binsOf(summary).map(({ low, high }) => high - low))).toBeLessThan(1);
  });

  test.each([
    'csv',
    'csv, HEADER false',
    'csv, COMPRESSION gzip',
    'json',
    'json, ARRAY true',
    'parquet',
  ])('holds every group when it is saved as %s', async (format) => {
    const groups = { ...ODD_GROUPS, long: sampleOf('far from zero', 3000) };
    await load('several', groups);
    const path = write('saved', []);
    const query = await queryFor('several', '--column', 'x', '--by', 'shape');
    await duckdb.run(`COPY (${query}) TO '${path}' (FORMAT ${format})`);
    const read = await readFileSummaries(path);
    expect(read.map(({ key }) => key)).toEqual(Object.keys(groups).sort());
    for (const { key, summary } of read) assertSummarises(summary, groups[key], { keep: 1000 });
    const again = await readSummaries(formatSummaries(read));
    expect(formatSummaries(again)).toBe(formatSummaries(read));

    const bytes = readFileSync(path);
    await expect(readSummaries(bytes.subarray(0, -4))).rejects.toThrow(/cut short/);
  });

  test.each([
    ['integer', ['-2147483648', '2147483647'], [-2147483648, 2147483647]],
    ['bigint', ['-9223372036854775808', '9007199254740991'], [-(2 ** 63), 2 ** 53 - 1]],
    ['hugeint', [String(2n ** 100n)], [2 ** 100]],
    ['decimal(18, 4)', ['12345678901.2345', '-0.0001'], [12345678901.2345, -0.0001]],
    ['float', ['0.1', 'NaN'], [Math.fround(0.1), NaN]],
    ['double', [], []],
  ])('keeps the digits of %s %j', async (type, texts, values) => {
    await duckdb.run(`CREATE OR REPLACE TABLE typed AS
      SELECT unnest(CAST('[${texts.join()}]' AS ${type}[])) AS x`);
    const [{ summary }] = await summariesOf('typed', '--column', 'x');
    assertSummarises(summary, values, { keep: 10 });
  });

  test('has no groups for an empty table, and joins those that only spaces tell apart', async () => {
    await duckdb.run(`CREATE TABLE padded (name text, x double)`);
    expect(await summariesOf('padded', '--column', 'x', '--by', 'name')).toEqual([]);
    await duckdb.run(`INSERT INTO padded VALUES ('a', 1), ('a ', 1), ('a ', 2)`);
    const [{ summary }, ...rest] = await summariesOf('padded', '--column', 'x', '--by', 'name');
    assertSummarises(summary, [1, 1, 2], { keep: 3 });
    expect(rest).toEqual([]);
  });

  test('reads the table three times, and counts its rows before it sorts anything', async () => {
    await load('one', { a: sampleOf('two-sided', 5000) });
    function passesOf({ name, children }, above = []) {
      if (name.trim() === 'SEQ_SCAN') return [above.join()];
      return children.flatMap((child) =>
        passesOf(child, /GROUP_BY/.test(name) ? [] : [...above, name]),
      );
    }
    for (const by of [[], ['--by', 'shape']]) {
      const query = await queryFor('one', '--column', 'x', ...by);
      const [{ explain_value: plan }] = await rowsOf(`EXPLAIN (FORMAT json) ${query}`);
      const passes = passesOf(JSON.parse(plan)[0]);
      expect(passes).toHaveLength(3);
      expect(passes.join()).not.toMatch(/ORDER|WINDOW|CTE|MERGE|NESTED/);
    }
  });
});

describe('paretian sql', () => {
  test.each([
    'a"; DROP TABLE b; --',
    "it's `a`.b c",
    'select',
    'paretian_cells',
    'PARETIAN_PARTS',
    'x',
    'g',
    't',
    'two\nlines',
  ])('keeps %j a name', async (name) => {
    const [own, other] = [quoted(name), quoted(`${name}2`)];
    await duckdb.run(`CREATE TABLE ${own} AS SELECT 2.5 AS ${own}, 7 AS ${other}`);
    const [{ key, summary }] = await summariesOf(name, '--column', name, '--by', `${name}2`);
    expect([key, ...summary.observations().values]).toEqual(['7', 2.5]);
  });

  test('names a schema and a catalog', async () => {
    await duckdb.run(`ATTACH ':memory:' AS "c.1"; CREATE SCHEMA "c.1"."s 1";
      CREATE TABLE "c.1"."s 1".a AS SELECT 3 AS x`);
    const place = ['--schema', 's 1', '--catalog', 'c.1'];
    expect((await summariesOf('a', '--column', 'x', ...place))[0].summary.n).toBe(1);
  });

  test.each([
    [['a', '--dialect', 'spark'], /needs --column/],
    [['a', '--column', 'x'], /needs --dialect, one of duckdb, postgres, spark/],
    [['a', '--column', 'x', '--dialect', 'mysql'], /--dialect.*duckdb/s],
    [['a', '--column', 'x', '--dialect', 'spark', '--catalog', 'c'], /catalog needs --schema/],
    [['', '--column', 'x', '--dialect', 'duckdb'], /table cannot be ""/],
    [['a', '--column', '${env:HOME}', '--dialect', 'spark'], /Spark fills in/],
  ])('refuses %j', async (words, message) => {
    const { code, stdout, stderr } = await run('sql', ...words);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr.replace(/\s+/g, ' ')).toMatch(message);
  });
});
