import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze, compareFits, serialize } from '../../src/index.js';
import { fileWriter, losses, returns, run, runJson } from './run.js';

const write = fileWriter();
const returnsFile = write('returns.csv', ['change', ...returns]);

test('--json prints what the library returns, and analyze holds the same fits', async () => {
  const comparison = compareFits(returns);
  expect(await runJson('fit', returnsFile)).toMatchObject(JSON.parse(serialize(comparison)));
  expect(comparison.fits[0].law).toBe('student');
  expect(analyze(returns)).toMatchObject({
    fits: comparison.fits,
    verdict: { bestFit: 'student' },
  });
});

test('the text fits 80 columns, and the report draws the leaders', async () => {
  const page = write('fits.html', []);
  const { stdout } = await run('fit', returnsFile, '--html', page);
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(stdout).toMatch(/Left out[^]*lognormal[^]*negative/);
  expect(readFileSync(page, 'utf8')).toMatch(/log-log[^]*Fitted density[^]*Against the student/);
});

test("ranks a plugin's family, in each group", async () => {
  const plugin = write('rate.mjs', [
    `export const laws = { exponential: {`,
    `  parameters: { scale: { type: 'number', help: 'The mean.', above: 0, role: 'scale' } },`,
    `  create: ({ scale }) => ({ pdf: (x) => (x < 0 ? 0 : Math.exp(-x / scale) / scale),`,
    `    sf: (x) => Math.exp(-Math.max(x, 0) / scale) }) } };`,
  ]);
  const file = write('lines.csv', ['line,loss', ...losses.map((x, i) => `${'ab'[i % 2]},${x}`)]);
  const flags = ['--plugin', plugin, '--by', 'line', '--laws', 'exponential,pareto'];
  const { groups } = await runJson('fit', file, ...flags);
  const [best, other] = groups[0].result.fits;
  const mean = losses.reduce((sum, x, i) => sum + (i % 2 === 0 ? x / 100 : 0), 0);
  expect(best.law).toBe('pareto');
  expect(other.logLikelihood / (-100 * (1 + Math.log(mean)))).toBeCloseTo(1, 8);
});
