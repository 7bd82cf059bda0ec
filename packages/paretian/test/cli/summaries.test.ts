import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createSummary, formatSummaries, hill, student } from '../../src/index.js';
import { fileWriter, run, runJson } from './run.js';

const write = fileWriter();
const draws = student({ degreesOfFreedom: 3 }).sample(18_000, { seed: 1 });
const few = draws.subarray(0, 600);
const dayOf = (i) => new Date(i * 3_600_000).toISOString();
const rows = write('rows.csv', [
  'date,desk,x',
  ...Array.from(draws, (x, i) => `${dayOf(i)},${'ab'[i % 2]},${x}`),
]);
const saved = (name, summaries) => write(name, [formatSummaries(summaries)]);
const first = saved('first.csv', createSummary().push(few).push([NaN, null, null, Infinity]));
const second = saved('second.csv', createSummary().push(draws.subarray(600, 900)));
const grouped = saved('grouped.csv', [{ key: 'a', summary: createSummary().push(few) }]);

test('several summaries merge, and what they left out is reported', async () => {
  const { stdout, stderr } = await run('estimate', 'hill', first, second, '--summary', '--json');
  const { estimates, source } = JSON.parse(stdout);
  expect(estimates).toEqual(hill.estimate(draws.subarray(0, 900)).estimates);
  expect(source.summary.leftOut).toEqual({ missing: 2, nan: 1, infinite: 1 });
  expect(stderr).toContain('2 NULL, 1 NaN, 1 infinite');
});

test('the text and the report of a summary say that independence was not checked', async () => {
  const page = write('report.html', []);
  const flags = ['--summary', '--laws', 'student', '--html', page];
  for (const command of ['fit', 'analyze']) {
    expect((await run(command, first, ...flags)).stdout).toContain('Independence was not checked');
    const html = readFileSync(page, 'utf8');
    expect(html).toContain('Independence was not checked');
    expect(html).toContain('Fitted density');
  }
}, 60_000);

test.each([
  ['--by desk --transform differences'],
  ['--by year --where desk=a --from 1970-03'],
  ['--by desk --where desk=b'],
])('streaming with %s gives the table of the whole data, also once saved', async (flags) => {
  const call = ['estimate', 'hill', rows, '--column', 'x', ...flags.split(' ')];
  const file = write('saved.csv', []);
  const figures = ({ groups }) => groups.map(({ key, result }) => [key, result.estimates]);
  const whole = figures(await runJson(...call));
  expect(figures(await runJson(...call, '--stream', '--save-summary', file))).toEqual(whole);
  expect(figures(await runJson('estimate', 'hill', file, '--summary'))).toEqual(whole);
});

test('streaming takes hundreds of groups, and a transform that fails ends only its own', async () => {
  const lines = Array.from(draws.subarray(0, 6000), (x, i) => `g${i % 120},${Math.exp(x / 100)}`);
  const file = write('many.csv', ['desk,x', ...lines.with(3007, 'g7,-1')]);
  const call = ['estimate', 'hill', file, '--by', 'desk', '--transform', 'log-returns', '--k', '5'];
  const figures = ({ groups }) =>
    groups.map(({ key, result, error }) => [key, result?.estimates, error?.code]);
  const streamed = figures(await runJson(...call, '--stream'));
  expect(streamed).toEqual(figures(await runJson(...call)));
  expect(streamed.filter(([, estimates]) => estimates)).toHaveLength(119);
});

test('streaming serves an estimator that needs every value', async () => {
  const call = ['estimate', 'sample-quantile', rows, '--column', 'x'];
  expect((await runJson(...call, '--stream')).estimates).toEqual(
    (await runJson(...call)).estimates,
  );
});

test.each([
  [['analyze', first, '--column', 'count'], 'holds a summary, not data. Add --summary'],
  [['estimate', 'hill', grouped, '--by', 'kind'], 'holds a summary'],
  [['backtest', first], 'needs the rows themselves'],
  [['fit', rows, '--summary'], 'not a summary'],
  [['fit', first, '--summary', '--transform', 'differences'], '--transform applies to rows'],
  [['fit', first, '--summary', '--stream'], '--stream applies to rows'],
  [['fit', first, first, '--summary'], 'given twice'],
  [['fit', first, grouped, '--summary'], 'cannot be merged'],
  [['fit', first, '--summary', '--save-summary', first], 'it is the input file'],
  [['fit', rows, '--save-summary', second], 'goes with --stream'],
  [['analyze', rows, '--stream', '--filter', 'garch'], '--filter needs every value in its order'],
  [['estimate', 'runs-test', first, '--summary'], 'runs-test needs every value in its order'],
  [['estimate', 'hill', first, '--summary', '--window', '100'], 'Windows need every value'],
])('refuses call %#', async (words, message) => {
  const { code, stderr, stdout } = await run(...words);
  expect(stderr).toContain(message);
  expect([code > 0, stdout]).toEqual([true, '']);
});
