import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileWriter, losses, prices, returns, run, runJson } from './run.js';

const write = fileWriter();
const day = (i) => new Date(Date.UTC(2019, 8, 1 + i)).toISOString().slice(0, 10);
const LOG_RETURNS = ['--column', 'close', '--transform', 'log-returns'];

const quotes = prices.flatMap((price, i) => [
  [day(i), 'AAA', price],
  [day(i), 'BBB', 1e5 / price + (i % 7)],
]);
const table = (name, header, rows) => write(name, [header, ...rows.map((row) => row.join(','))]);
const stocks = table('stocks.csv', 'date,symbol,close', quotes.toReversed());
const ofAaa = quotes.filter(([, symbol]) => symbol === 'AAA');
const requests = losses.flatMap((_, i) => [
  ['search', losses[(i * 37) % 200]],
  ['=cart', 3 * losses[(i * 71) % 200] ** 0.8],
]);
const log = table('log.csv', 'service,ms', [...requests, ['ping', 1]]);

test.each([
  ['ticker', 'symbol', 'date,symbol,close', quotes, (row) => row[1], LOG_RETURNS],
  ['year', 'year', 'date,symbol,close', ofAaa, (row) => row[0].slice(0, 4), LOG_RETURNS],
  ['service', 'service', 'service,ms', requests, (row) => row[0], []],
])(
  'analyze by %s equals the runs on the separate files',
  async (_, by, header, rows, keyOf, flags) => {
    const grouped = await runJson('analyze', table('all.csv', header, rows), '--by', by, ...flags);
    expect(grouped.by).toBe(by);
    expect(grouped.groups.map(({ key }) => key).sort()).toEqual(
      [...new Set(rows.map(keyOf))].sort(),
    );
    for (const { key, result } of grouped.groups) {
      const own = table(
        'own.csv',
        header,
        rows.filter((row) => keyOf(row) === key),
      );
      expect(result).toEqual({ ...(await runJson('analyze', own, ...flags)), source: undefined });
    }
  },
);

test('returns across tickers are refused, with the flag that settles it', async () => {
  const { code, stderr } = await run('estimate', 'hill', stocks, ...LOG_RETURNS);
  expect(code).not.toBe(0);
  expect(stderr).toContain('--by symbol');
  expect((await run('backtest', stocks, '--column', 'close', '--window', '100')).stderr).toContain(
    '--by symbol',
  );
});

test('a group with no answer says why, and the run fails only if none has one', async () => {
  const { code, stdout, stderr } = await run(
    'estimate',
    'hill',
    log,
    '--by',
    'service',
    '--k',
    '20',
  );
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ping +No answer: /m);
  expect(stdout).toMatch(/^search .* 200 +20 +\d/m);
  expect(stderr).toContain('1 of the 3 groups has no answer');
  const none = await run('analyze', log, '--by', 'service', '--where', 'service=ping');
  expect(none.code).toBe(1);
  expect(none.stderr).toContain('at least 20 values');
});

test('the CSV has every digit and no formula, and the page has the table and a chart', async () => {
  const page = write('groups.html', []);
  const flags = ['estimate', 'hill', log, '--by', 'service', '--k', '20'];
  const lines = (await run(...flags, '--csv', '--html', page)).stdout.trim().split('\n');
  const [headings, ...rows] = lines.map((line) => line.split(','));
  expect(rows.map(([key]) => key).sort()).toEqual(["'=cart", 'ping', 'search']);
  const gamma = losses.slice(0, 20).reduce((sum, x) => sum + Math.log(x / losses[20]) / 20, 0);
  const search = rows.find(([key]) => key === 'search');
  expect(Number(search[headings.indexOf('gamma')]) / gamma).toBeCloseTo(1, 12);
  expect(readFileSync(page, 'utf8')).toMatch(/<th scope="row">search<.*<svg.*ping: no answer/s);
  expect((await run('estimate', 'hill', log, '--csv')).code).toBe(2);
});

test('rows are chosen by key, date and missing code', async () => {
  const chosen = ['--where', 'symbol=AAA', '--from', day(10), '--to', day(109)];
  expect((await runJson('estimate', 'hill', stocks, '--column', 'close', ...chosen)).n).toBe(100);
  const coded = write('coded.csv', ['x', ...losses, -99.99, 999]);
  const codes = ['--missing', '-99.99', '--missing', '999'];
  expect((await runJson('estimate', 'hill', coded, ...codes)).n).toBe(200);
});

test("an estimator's option keeps its flag, and the command's moves aside", async () => {
  const plugin = write('scaled.mjs', [
    "import { defineEstimator } from 'paretian';",
    "export default defineEstimator({ name: 'scaled', kind: 'risk-measure', summary: 'The count, scaled.', needs: 'sample',",
    "  options: { by: { type: 'number', help: 'The factor.', default: 1 } },",
    "  quantities: { size: { help: 'The scaled count.', unit: 0 } },",
    '  estimate: ({ sample }, { by }) => ({ estimates: { size: { value: by * sample.n } } }) });',
  ]);
  const flags = ['estimate', 'scaled', stocks, ...LOG_RETURNS, '--plugin', plugin, '--by', '2'];
  expect((await run(...flags)).stderr).toContain('--data-by symbol');
  const { groups } = await runJson(...flags, '--data-by', 'symbol');
  expect(groups.map(({ result }) => result.estimates.size.value)).toEqual([600, 600]);
});

test('warnings and errors name the line and the date, also through a transform', async () => {
  const dated = (values) =>
    table('dated.csv', 'date,close', values.map((x, i) => [day(i), x]).reverse());
  const zero = await run('analyze', dated(prices.with(40, 0)), ...LOG_RETURNS);
  expect(zero.stderr).toContain(`line 262 (${day(40)})`);

  const page = write('wild.html', []);
  const levels = returns.with(99, 5000).reduce((all, step) => [...all, all.at(-1) + step], [0]);
  const wild = await run('analyze', dated(levels), '--transform', 'differences', '--html', page);
  for (const text of [wild.stdout.replace(/\s+/g, ' '), readFileSync(page, 'utf8')]) {
    expect(text).toMatch(new RegExp(`5,?000 \\(${day(100)}\\).*See line 202\\.`));
  }
  expect(readFileSync(page, 'utf8')).toMatch(/>Date<.*>2020-0\d</s);
});

test('a backtest gives the dates of its periods and exceedances', async () => {
  const flags = [
    'backtest',
    stocks,
    ...LOG_RETURNS,
    '--where',
    'symbol=AAA',
    '--window',
    '200',
    '--model',
    'empirical',
  ];
  const { dates, series } = await runJson(...flags);
  const exceedances = series.exceedances.flatMap((isAbove, i) => (isAbove ? [day(201 + i)] : []));
  expect(dates).toEqual({ first: day(201), last: day(300), exceedances });
  expect((await run(...flags)).stdout).toContain(`${day(201)} to ${day(300)}`);
});
