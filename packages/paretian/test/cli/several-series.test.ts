import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createColumns, hill, logReturns, tailDependence } from '../../src/index.js';
import { fileWriter, prices, returns, run, runJson } from './run.js';

const write = fileWriter();
const dateOf = (day) => new Date(Date.UTC(2020, 0, 1 + day)).toISOString().slice(0, 10);
const others = prices.map((price, day) => price * Math.exp(returns[(day * 7) % 300]));
const hasOther = (_, day) => day % 100 !== 50;
const wide = write('wide.csv', [
  'date,A,B',
  ...prices.map((price, day) => `${dateOf(day)},${price},${hasOther(0, day) ? others[day] : ''}`),
]);
const long = write('long.csv', [
  'date,symbol,close',
  ...prices.map((price, day) => `${dateOf(day)},A,${price}`),
  ...others.map((price, day) => `${dateOf(day)},B,${price}`).filter(hasOther),
]);
const asReturns = ['--transform', 'log-returns'];
const plugin = write('plugin.mjs', [
  "import { defineEstimator } from 'paretian';",
  "export default defineEstimator({ name: 'shape', kind: 'mine', summary: 'Counts.', needs: 'sample',",
  "  accepts: ['columns'], options: { window: { type: 'integer', help: 'Own.', default: 0 } },",
  "  quantities: { width: { help: 'Columns.', unit: 0 } },",
  '  estimate: ({ columns }, { window }) => ({ estimates: { width: columns.names.length + window } }) });',
]);

describe('several series', () => {
  const [A, B] = [prices, others].map((all) => logReturns(all.filter(hasOther)));
  const expected = tailDependence.estimate(createColumns({ columns: { A, B } }), { tail: 'lower' });

  test.each([
    [wide],
    [wide, '--columns', 'A,B'],
    [wide, '--column', 'A', '--column', '3'],
    [long],
    [long, '--columns', 'A,B', '--column', 'close', '--holding-column', 'symbol'],
  ])('aligns on dates before it takes returns, case %#', async (...words) => {
    const { estimates, source } = await runJson(
      'estimate',
      'tail-dependence',
      ...words,
      ...asReturns,
    );
    expect(estimates).toEqual(expected.estimates);
    expect(source.columns).toEqual(['A', 'B']);
    expect(source.warnings.at(-1).message).toMatch(/Dropped 3 of 301 dates.*"B" lacks 3/);
  });

  test('rows of a wide table may share a date, unless returns are taken', async () => {
    const rows = prices.map((price, day) => `${dateOf(day >> 1)},${price},${others[day]}`);
    const claims = write('claims.csv', ['date,building,contents', ...rows]);
    expect((await runJson('estimate', 'tail-dependence', claims)).n).toBe(301);
    expect((await run('estimate', 'tail-dependence', claims, ...asReturns)).stderr).toMatch(
      /two values for/,
    );
  });

  test('writes the chart of a pair', async () => {
    const page = write('pair.html', []);
    await run('estimate', 'tail-dependence', wide, ...asReturns, '--html', page);
    expect(readFileSync(page, 'utf8')).toMatch(/asymptotically.*<svg.*Chi-bar/s);
  });

  test.each([
    ['tails', [300, 300], wide, '--column', 'A'],
    ['series', [297, 297], wide],
    ['series', [297, 297], long],
    ['groups', [300, 297], long, '--group-column', 'symbol'],
  ])('the equality test compares %s', async (compares, sizes, ...words) => {
    const { details } = await runJson('estimate', 'tail-equality-test', ...words, ...asReturns);
    expect([details.compares, details.samples.map(({ n }) => n)]).toEqual([compares, sizes]);
  });

  test('a plugin gets the columns, and keeps its own --window', async () => {
    const words = ['estimate', 'shape', wide, '--plugin', plugin, '--window', '10'];
    expect((await runJson(...words)).estimates.width.value).toBe(12);
    const { windows } = await runJson(...words, '--rolling-window', '297');
    expect(windows.map(({ result }) => result.estimates.width.value)).toEqual([12, 12]);
  });

  test.each([
    [/no series "C"/, '--columns', 'A,C'],
    [/several columns. Leave out --filter, or give one series.\n$/, '--filter', 'garch'],
    [/"A" twice/, '--columns', 'A,A'],
    [/combined with --by/, '--by', 'year'],
    [/combined with --stream/, '--stream'],
    [/Add --window/, '--step', '5'],
    [/longer than the data/, '--window', '400'],
  ])('refuses with %s', async (message, ...words) => {
    const { code, stderr } = await run('estimate', 'tail-dependence', wide, ...words);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe('--window', () => {
  const halted = write('halted.csv', [
    'date,return',
    ...returns.map((value, day) => `${dateOf(day)},${day >= 100 && day < 200 ? 0 : value}`),
  ]);
  const words = ['estimate', 'hill', halted, '--window', '100', '--step', '100'];

  test('prints each window with its end date, a failed one too', async () => {
    const page = write('rolling.html', []);
    const { code, stdout, stderr } = await run(...words, '--html', page);
    expect(code).toBe(0);
    expect(stdout).toMatch(/2020-04-09 .* to .*\n2020-07-18 +No answer: .*\n2020-10-26 /);
    expect(stderr).toContain('1 of the 3 windows has no answer');
    expect(readFileSync(page, 'utf8')).toMatch(/<svg.*2020-07-18: No answer/s);
  });

  test('has every digit in JSON and CSV', async () => {
    const { estimates } = hill.estimate(returns.slice(200));
    expect((await runJson(...words)).windows[2]).toMatchObject({
      date: '2020-10-26',
      result: { estimates },
    });
    expect((await run(...words, '--csv')).stdout).toContain(
      `2020-10-26,100,10,${estimates.gamma.value},`,
    );
  });

  test('fails only if no window has an answer', async () => {
    const { code, stderr } = await run(...words, '--k', '150');
    expect([code, stderr]).toEqual([2, expect.stringContaining('No window has an answer')]);
  });
});
