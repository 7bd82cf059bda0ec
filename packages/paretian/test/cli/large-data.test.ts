import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { flagOf } from '../../src/cli/flags.js';
import { main } from '../../src/cli/main.js';
import { analyze, registry, student } from '../../src/index.js';
import { fileWriter, fixture, returns, run, runJson } from './run.js';

const write = fileWriter();
const draws = student({ degreesOfFreedom: 3 }).sample(20_000, { seed: 1 });
const lossFile = write('losses.csv', ['loss', ...draws.subarray(0, 3000)]);
let price = 100;
const priceRows = Array.from(draws, (step, i) => {
  price *= Math.exp(step / 100);
  return `${new Date(i * 86_400_000).toISOString().slice(0, 10)},${price}`;
});
const priceFile = write('prices.csv', ['date,close', ...priceRows]);
const figures = ({ n, k, threshold, estimates }) => ({ n, k, threshold, estimates });

test.each(['log-returns', 'simple-returns', 'differences'])(
  'streamed %s give the answer of the whole data',
  async (transform) => {
    const call = ['estimate', 'value-at-risk', priceFile, '--transform', transform];
    const whole = await runJson(...call);
    expect(whole.n).toBe(19_999);
    expect(figures(await runJson(...call, '--stream', '--keep', '2500'))).toEqual(figures(whole));
  },
  60_000,
);

const records = priceRows.map((row) => ({ date: row.split(',')[0], close: +row.split(',')[1] }));

async function parquetOf(file) {
  const parquet = write('prices.parquet', []);
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  const connection = await instance.connect();
  await connection.run(`COPY (FROM '${file}') TO '${parquet}' (ROW_GROUP_SIZE 4096)`);
  connection.closeSync();
  instance.closeSync();
  return parquet;
}

test.each([
  ['Parquet in several row groups', () => parquetOf(priceFile)],
  ['JSON', () => write('prices.json', [JSON.stringify(records)])],
  [
    'JSON Lines',
    () =>
      write(
        'prices.jsonl',
        records.map((record) => JSON.stringify(record)),
      ),
  ],
])(
  'streamed returns from %s give the answer of the whole CSV file',
  async (_, save) => {
    const flags = ['--transform', 'log-returns', '--model', 'weissman', '--probability', '0.999'];
    const estimate = (...rest) => runJson('estimate', 'value-at-risk', ...rest, ...flags);
    const [file, whole] = [await save(), figures(await estimate(priceFile))];
    expect(whole.n).toBe(19_999);
    expect(figures(await estimate(file))).toEqual(whole);
    expect(figures(await estimate(file, '--stream', '--keep', '500'))).toEqual(whole);
  },
  60_000,
);

test.each([
  'one-table.xlsx',
  'two-tables.xlsx --sheet claims',
  'zstd.parquet --column exact',
  'snappy.parquet --column claim.paid',
])(
  'streaming %s gives the answer and the counts of the full read',
  async (words) => {
    const [name, ...flags] = words.split(' ');
    const call = ['estimate', 'hill', fixture(`forms/${name}`), '--k', '5', ...flags];
    const [whole, streamed] = [
      await runJson(...call),
      await runJson(...call, '--stream', '--keep', '12'),
    ];
    expect(figures(streamed)).toEqual(figures(whole));
    expect(streamed.source).toMatchObject({ rowsUsed: 40, rowsSkipped: whole.source.rowsSkipped });
    // These files run newest first.
    const refused = await run(...call, '--stream', '--transform', 'differences');
    expect(refused.stderr).toContain('do not run oldest first');
  },
  60_000,
);

test.each([
  ['--column 2 --transform log-returns', { column: '2', transform: 'log-returns' }],
  ['--transform differences --stream', { transform: 'differences', stream: true, keep: 2 ** 20 }],
  ['--stream --keep 900', { stream: true, keep: 900 }],
  ['--largest-of 500000', { largestOf: 500_000 }],
])(
  'the JSON of an estimate with %s repeats the run',
  async (flags, options) => {
    const first = await runJson('estimate', 'hill', priceFile, ...flags.split(' '));
    expect(first.source).toMatchObject({ file: 'prices.csv', column: 'close', rowsUsed: 20_000 });
    expect(first.source.options).toEqual(options);
    const again = Object.entries({ ...first.source.options, ...first.options }).map(
      ([name, value]) => (value === true ? flagOf(name) : `${flagOf(name)}=${value}`),
    );
    const file = join(dirname(priceFile), first.source.file);
    expect(await runJson('estimate', first.estimator, file, ...again)).toEqual(first);
  },
  60_000,
);

test('every tail estimator gives the answer of the whole data, or refuses', async () => {
  const answered = [];
  for (const { name } of registry.list().filter(({ needs }) => needs === 'tail')) {
    const streamed = await run('estimate', name, lossFile, '--stream', '--keep', '200', '--json');
    if (streamed.code !== 0) {
      expect(streamed.stderr, name).toContain('--keep');
      continue;
    }
    const whole = await runJson('estimate', name, lossFile);
    expect(figures(JSON.parse(streamed.stdout)), name).toEqual(figures(whole));
    answered.push(name);
  }
  expect(answered).toEqual(expect.arrayContaining(['hill', 'moment', 'extended-pareto']));
  expect(answered).not.toContain('gpd');
}, 60_000);

test('rows that run newest first are streamed only without a transform', async () => {
  const file = write('backwards.csv', ['date,close', ...priceRows.slice(0, 500).reverse()]);
  const refused = await run('estimate', 'hill', file, '--stream', '--transform', 'log-returns');
  expect(refused.stderr).toContain('do not run oldest first (line 3)');
  expect(refused.stdout).toBe('');
  expect((await run('estimate', 'hill', file, '--stream')).code).toBe(0);
});

test('the documented query on DuckDB gives the answer of the whole data', async () => {
  const page = readFileSync(new URL('../../../../docs/data.md', import.meta.url), 'utf8');
  const query = /```sql\n([^`]+)```/.exec(page)[1];
  const [all, largest] = [write('all.csv', []), write('largest.csv', [])];
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  const connection = await instance.connect();
  await connection.run(`CREATE TABLE claims AS SELECT i AS id,
    CASE WHEN i % 50 > 0 THEN pow((i * 7919 % 40000 + 0.5) / 40000, -0.6) END AS loss
    FROM range(40000) AS rows(i)`);
  await connection.run(`COPY claims TO '${all}' (HEADER)`);
  await connection.run(`INSERT INTO claims VALUES (-1, 'nan'), (-2, 'inf'), (-3, '-inf')`);
  await connection.run(`COPY (${query}) TO '${largest}' (HEADER)`);
  connection.closeSync();
  instance.closeSync();

  const [n] = readFileSync(largest, 'utf8').split('\n')[1].split(',');
  expect(n).toBe('39200');
  for (const [name, ...flags] of [['hill', '--k', '10000'], ['gpd'], ['expected-shortfall']]) {
    const result = await runJson('estimate', name, largest, '--largest-of', n, ...flags);
    expect(figures(result)).toEqual(figures(await runJson('estimate', name, all, ...flags)));
    expect(result.warnings.map(({ code }) => code)).not.toContain('few-extremes');
  }
  const { stdout } = await run('estimate', 'hill', largest, '--largest-of', n);
  expect(stdout).toMatch(/only the count and the extremes: the 10,?001 largest/);
}, 60_000);

test('a size that the file contradicts, or that counts NaN, is refused', async () => {
  const top = Array.from(draws.toSorted().slice(-100).reverse(), (value) => `20000,${value}`);
  const clean = write('clean.csv', ['n,loss', ...top]);
  const withNaN = write('with-nan.csv', ['n,loss', '20000,NaN', '20000,NaN', ...top]);
  const hill = (file, n) => run('estimate', 'hill', file, '--largest-of', n);
  expect(await hill(clean, '2000')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--largest-of 20000,'),
  });
  expect(await hill(clean, '20000')).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining('sorted'),
  });
  expect(await hill(withNaN, '20000')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--largest-of 19998'),
  });
  expect((await hill(withNaN, '19998')).code).toBe(0);
});

test('a k that the largest values cap is flagged', async () => {
  const file = write('top.csv', draws.toSorted().slice(-100));
  const { k, warnings } = await runJson('estimate', 'hill', file, '--largest-of', '20000');
  expect(k).toBe(99);
  expect(warnings.map(({ code }) => code)).toContain('few-extremes');
});

test.each([
  ['analyze --largest-of 9000', 'paretian estimate hill FILE --largest-of N'],
  ['backtest --stream', 'paretian estimate hill FILE --stream'],
  ['estimate stable-mle --stream --keep 100', 'stable-mle needs every value'],
  ['estimate hill --keep 10', 'goes with --stream'],
  ['estimate hill --stream --largest-of 9000', 'either'],
  ['estimate hill --largest-of 10', 'the file alone has 3000'],
  ['estimate hill --largest-of 9000 --tail lower', 'largest of -x'],
  ['estimate hill --largest-of 9000 --transform differences', 'in the query'],
])('refuses %s', async (call, advice) => {
  const { code, stderr } = await run(...call.split(' '), lossFile);
  expect(stderr).toContain(advice);
  expect(code).toBe(2);
});

test('a bar shows on a terminal only, and is wiped', async () => {
  const file = write('returns.csv', returns);
  let text = '';
  const stderr = { columns: 80, write: (part) => (text += part) };
  await main(['analyze', file], { stdout: { write() {} }, stderr });
  expect(text).toMatch(/^\rReading: \[#{24}\] 100%\r +\rRead /);
  expect(text).toMatch(/\rAnalysing: \[-{24}\] 0%.*\r +\r/s);
  expect((await run('estimate', 'hill', file)).stderr).not.toContain('\r');
});

test('analyze counts its parts up to the total, and stops when told', () => {
  const seen = [];
  analyze(returns, {}, { onProgress: (progress) => seen.push(progress) });
  expect(seen).toEqual(seen.map((_, done) => ({ done, total: seen.length - 1 })));
  const stop = new AbortController();
  const control = { signal: stop.signal, onProgress: () => stop.abort(new Error('Enough')) };
  expect(() => analyze(returns, {}, control)).toThrow('Enough');
});
