import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { annualTotal, serialize } from '../../src/index.js';
import { fileWriter, losses, run, runJson } from './run.js';

const write = fileWriter();
const plain = write('plain.csv', ['loss', ...losses]);
const rows = losses.map(
  (loss, i) => `${2011 + Math.floor((i % 10) / 2)}-06-30,${loss},${i % 2 ? 'fire' : 'storm'}`,
);
const dated = write('dated.csv', ['date,loss,line', ...rows]);

test('--json prints what the library returns', async () => {
  const result = annualTotal.estimate(losses, { years: 10 });
  expect(await runJson('aggregate', plain, '--years', '10')).toMatchObject(
    JSON.parse(serialize(result)),
  );
});

test('the text gives the span, the rate and the net total, and the report the tail', async () => {
  const page = write('total.html', []);
  const { stdout } = await run(
    'aggregate',
    dated,
    '--retention',
    '5',
    '--limit',
    '20',
    '--html',
    page,
  );
  expect(Math.max(...stdout.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(stdout).toMatch(
    /Span +5 years[^]*Rate +40 claims[^]*1 in 200[^]*Net of 20 in excess of 5/,
  );
  expect(readFileSync(page, 'utf8')).toMatch(/<svg[^>]*The tail of the total/);
});

test("takes a plugin's family, in each group", async () => {
  const plugin = write('rate.mjs', [
    `export const laws = { exponential: {`,
    `  parameters: { scale: { type: 'number', help: 'The mean.', above: 0, role: 'scale' } },`,
    `  create: ({ scale }) => ({`,
    `    pdf: (x) => (x < 0 ? 0 : Math.exp(-x / scale) / scale),`,
    `    cdf: (x) => (x < 0 ? 0 : -Math.expm1(-x / scale)),`,
    `    sf: (x) => (x < 0 ? 1 : Math.exp(-x / scale)),`,
    `    quantile: (p) => -scale * Math.log1p(-p),`,
    `  }),`,
    `} };`,
  ]);
  const flags = ['--by', 'line', '--model', 'exponential', '--plugin', plugin];
  const { groups } = await runJson('aggregate', dated, ...flags);
  const sum = groups.reduce((all, { result }) => all + 5 * result.estimates.mean.value, 0);
  expect(sum / losses.reduce((all, loss) => all + loss)).toBeCloseTo(1, 4);
});

test.each([
  [[], /no dates.*--years/s],
  [['--years', '5', '--model', 'normal'], /no law of claims/],
])('refuses %j', async (flags, message) => {
  const { code, stderr } = await run('aggregate', plain, ...flags);
  expect(code).not.toBe(0);
  expect(stderr).toMatch(message);
});
