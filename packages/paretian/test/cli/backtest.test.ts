import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  backtest,
  compareBacktests,
  normalFamily,
  serialize,
  valueAtRisk,
} from '../../src/index.js';
import { fileWriter, prices, returns, run, runJson } from './run.js';

const write = fileWriter();
const returnsFile = write('returns.csv', ['change', ...returns]);
const plugin = write('fixed.mjs', [
  `export default { name: 'fixed', kind: 'risk-measure', summary: 'A limit.', needs: 'sample',`,
  `  options: { limit: { type: 'number', help: 'The limit.', default: 0 } },`,
  `  quantities: { risk: { help: 'The limit.', unit: 1 } },`,
  `  estimate: (_, { limit }) => ({ estimates: { risk: limit } }) };`,
]);

test('--json prints what the library returns', async () => {
  const flags = '--window 200 --refit-every 25 --tail lower --model gpd --k 40'.split(' ');
  const estimator = valueAtRisk.with({ model: 'gpd', k: 40 });
  const result = backtest(returns, { estimator, window: 200, refitEvery: 25, tail: 'lower' });
  expect(await runJson('backtest', returnsFile, ...flags)).toEqual({
    ...JSON.parse(serialize(result)),
    source: expect.objectContaining({ transform: 'none' }),
  });
});

test('lists of models and probabilities print the comparison of the library', async () => {
  const flags = '--window 200 --refit-every 50 --models gpd,normal --probability 0.95,0.9';
  const options = { window: 200, refitEvery: 50, probability: [0.95, 0.9] };
  const result = compareBacktests(returns, { ...options, models: ['gpd', normalFamily] });
  const printed = await runJson('backtest', returnsFile, ...flags.split(' '));
  expect(printed.levels).toEqual(JSON.parse(serialize(result)).levels);
  const { stdout } = await run('backtest', returnsFile, ...flags.split(' '));
  expect(stdout.match(/has the best Fissler-Ziegel score/g)).toHaveLength(2);
});

test('--html leads with the verdict, and lists every exceedance by its row', async () => {
  const path = write('backtest.html', []);
  const flags = ['--window', '200', '--probability', '0.9', '--html', path];
  const { series } = await runJson('backtest', returnsFile, ...flags);
  const page = readFileSync(path, 'utf8');
  const sections = [...page.matchAll(/<section id="(\w+)"/g)].map(([, id]) => id);
  expect(sections.slice(0, 5)).toEqual(['answer', 'verdict', 'charts', 'backtests', 'exceedances']);
  const rows = [...page.matchAll(/>Row (\d+)</g)].map(([, row]) => Number(row));
  expect(rows.length).toBeGreaterThan(0);
  expect(rows).toEqual(series.exceedances.flatMap((isAbove, i) => (isAbove ? [201 + i] : [])));
});

test("a plugin's own options keep the names of newer flags", async () => {
  const own = write('own.mjs', [
    `const option = { type: 'number', help: 'A part.', default: 0 };`,
    `export default { name: 'own', kind: 'risk-measure', summary: 'A sum.', needs: 'sample',`,
    `  options: { variance: option, models: option },`,
    `  quantities: { risk: { help: 'The sum.', unit: 1 } },`,
    `  estimate: (_, { variance, models }) => ({ estimates: { risk: variance + models } }) };`,
  ]);
  const flags = '--estimator own --variance 1 --models 2 --window 290'.split(' ');
  const { meanForecast } = await runJson('backtest', returnsFile, '--plugin', own, ...flags);
  expect(meanForecast).toBeCloseTo(3, 12);
});

test('takes the lower tail of returns', async () => {
  const file = write('prices.csv', ['close', ...prices]);
  const { stdout } = await run('backtest', file, '--transform', 'log-returns', '--window', '200');
  expect(stdout).toMatch(/Forecasts +100; periods without one: 0/);
  expect(stdout).toContain('in the lower tail');
});

test.each([
  ['0', 'too many'],
  ['9', 'too few'],
])('runs a plugin with its flags: a limit of %s is exceeded by %s', async (limit, fault) => {
  const flags = ['--estimator=fixed', '--limit', limit, '--window', '9', '--probability', '0.9'];
  const { stdout } = await run('backtest', returnsFile, '--plugin', plugin, ...flags);
  expect(stdout).toContain(`Rejected at 5%: the exceedances are ${fault}`);
});

test.each([
  [[], 1, /window of 1000/],
  [['--estimator', 'hill'], 2, /kind risk-measure/],
  [['--estimator', 'two-sided-deviation'], 2, /neither the value at risk nor/],
  [['--models', 'gpd,gdp'], 2, /"gdp" is no loss model/],
  [['--models', 'gpd', '--model', 'gpd'], 2, /not both/],
  [['--probability', '0.99,2'], 2, /probability/],
  [['--filter', 'arch'], 2, /none, garch/],
])('fails on %j', async (flags, code, message) => {
  const result = await run('backtest', returnsFile, ...flags);
  expect(result.code).toBe(code);
  expect(result.stderr).toMatch(message);
});
