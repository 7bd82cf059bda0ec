import { expect, test } from 'vitest';
import { backtest, serialize, valueAtRisk } from '../../src/index.js';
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
  [['--filter', 'arch'], 2, /none, garch/],
])('fails on %j', async (flags, code, message) => {
  const result = await run('backtest', returnsFile, ...flags);
  expect(result.code).toBe(code);
  expect(result.stderr).toMatch(message);
});
