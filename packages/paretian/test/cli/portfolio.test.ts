import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { fileWriter, prices, returns, run, runJson } from './run.js';

const write = fileWriter();
const day = (i) => new Date(Date.UTC(2019, 8, 1 + i)).toISOString().slice(0, 10);
const others = prices.map((_, i) => 50 * Math.exp(returns[(7 * i) % 300]));
const file = write('prices.csv', [
  'date,A,B',
  ...prices.map((a, i) => `${day(i)},${a},${i === 9 ? '' : others[i]}`),
]);
const kept = [...prices.keys()].filter((i) => i !== 9);
const combined = kept
  .slice(1)
  .map((i, t) =>
    Math.log((0.6 * prices[i]) / prices[kept[t]] + (0.4 * others[i]) / others[kept[t]]),
  );
const alone = write('returns.csv', ['r', ...combined]);
const FLAGS = ['--portfolio', 'A=0.6,B=0.4', '--transform', 'log-returns'];
const sumOf = ({ holdings }) => holdings.reduce((sum, { value }) => sum + value, 0);

test('an estimate is that of the combined returns, split at each probability', async () => {
  const words = ['--model', 'normal', '--probability', '0.99,0.95'];
  const result = await runJson('estimate', 'value-at-risk', file, ...FLAGS, ...words);
  const plain = await runJson('estimate', 'value-at-risk', alone, '--tail', 'lower', ...words);
  expect(result.estimates.risk.value / plain.estimates.risk.value).toBeCloseTo(1, 9);
  expect(result.contributions.map(({ method }) => method)).toEqual(['normal', 'normal']);
  expect(
    sumOf(result.contributions[1]) / plain.furtherProbabilities[0].result.estimates.risk.value,
  ).toBeCloseTo(1, 9);
  expect(result.source.portfolio.holdings[1]).toEqual({
    name: 'B',
    weight: 0.4,
    missing: 1,
    dropped: 0,
  });
});

test('an analysis splits what it recommends, and its report says what was dropped', async () => {
  const [weights, page] = [write('weights.csv', ['A,0.6', 'B,0.4']), write('report.html', [])];
  const words = ['--portfolio', weights, '--transform', 'log-returns', '--probability', '0.95'];
  const { stdout, stderr } = await run('analyze', file, ...words, '--html', page, '--json');
  const { contributions, recommended, options } = JSON.parse(stdout);
  expect(options.tail).toBe('lower');
  expect(sumOf(contributions[0]) / recommended.valueAtRisk.value).toBeCloseTo(1, 12);
  expect(stderr).toContain('"B" lacks 1');
  const html = readFileSync(page, 'utf8');
  expect(html).toMatch(/Risk by holding[^]*Dropped 1 of 301 dates[^]*<svg/);
  expect(html).not.toContain(dirname(weights));
});

test('the figure of a filter and a horizon is split too', async () => {
  const words = [
    ...FLAGS,
    '--filter',
    'garch',
    '--horizon',
    '5',
    '--paths',
    '2000',
    '--probability',
    '0.95',
  ];
  const { contributions, estimates } = await runJson('estimate', 'value-at-risk', file, ...words);
  expect(sumOf(contributions[0]) / estimates.risk.value).toBeCloseTo(1, 12);
  expect(contributions[0].basis).toMatch(/volatility.*5 steps/);
  const analysis = await runJson('analyze', file, ...words);
  const ofSum = analysis.contributions.find(({ horizon }) => horizon === 5);
  expect(sumOf(ofSum) / analysis.horizon.figures[0].valueAtRisk.value).toBeCloseTo(1, 12);
});

test('fit and backtest read a portfolio too', async () => {
  expect((await runJson('fit', file, ...FLAGS, '--laws', 'normal')).n).toBe(299);
  const { stdout } = await run(
    'backtest',
    file,
    ...FLAGS,
    '--window',
    '200',
    '--model',
    'empirical',
  );
  expect(stdout).toContain('a portfolio of "A", "B"');
});

test.each([
  [['--portfolio', 'A=1'], /seem to be prices.*--transform\s+simple-returns/s],
  [[...FLAGS, '--by', 'year'], /cannot be combined with --by/],
  [[...FLAGS, '--stream'], /cannot be combined with --stream/],
  [['--returns-as', 'log'], /--returns-as describes a portfolio/],
  [['--portfolio', 'absent.csv'], /In the weights: Cannot read "absent.csv"/],
])('%j is refused', async (words, message) => {
  const { code, stderr } = await run('estimate', 'hill', file, ...words);
  expect(code).not.toBe(0);
  expect(stderr).toMatch(message);
});

test('returns with a percent sign are not divided by 100 twice', async () => {
  const signed = write('signed.csv', ['A,B', ...returns.map((x) => `${100 * x}%,${-50 * x}%`)]);
  const words = ['estimate', 'value-at-risk', signed, '--portfolio', 'A=1', '--returns-as'];
  expect((await run(...words, 'percent')).stderr).toMatch(/twice.*--returns-as simple/s);
  expect((await run(...words, 'log-percent')).stderr).toMatch(/twice.*--returns-as log\b/s);
});

test.each([['analyze'], ['backtest'], ['estimate', 'value-at-risk']])(
  '%s refuses a model of the filter beside --filter none',
  async (...words) => {
    const { stderr } = await run(...words, file, ...FLAGS, '--filter', 'none', '--variance', 'gjr');
    expect(stderr).toMatch(/--variance asks for a filter/);
  },
);
