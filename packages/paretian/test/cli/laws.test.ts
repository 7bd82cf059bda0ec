import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as laws from '@paretian/laws';
import { expect, test } from 'vitest';
import { flagOf } from '../../src/cli/flags.js';
import { parse, stable } from '../../src/index.js';
import { fileWriter, run, runJson } from './run.js';

const write = fileWriter();
const numbersIn = (text) => text.trim().split(/\s+/).map(Number);

test.each([
  ['pdf -1 -1E3 -.5 --alpha 1', [-1, -1000, -0.5].map((x) => 1 / (Math.PI * (1 + x * x)))],
  ['--location -1E0 stable cdf -2 inf --alpha 1', [0.25, 1]],
  ['sf -inf --alpha 1.5', [1]],
  ['pareto logsf 10 --alpha 2', [-2 * Math.LN10]],
  ['pareto isf 0.01 --alpha 2', [10]],
  ['normal variance --scale 3', [9]],
  ['mode --alpha 0.5 --beta 1', [1 / 3]],
  ['tail-constants --alpha 1', [1 / Math.PI, 1 / Math.PI]],
])('dist %s has its closed form', async (line, expected) => {
  const values = numbersIn((await run('dist', ...line.split(' '))).stdout);
  expect(values).toHaveLength(expected.length);
  for (const [i, value] of values.entries()) expect(value / expected[i]).toBeCloseTo(1, 12);
});

const NEEDED = {
  burr: { alpha: 2 },
  dumouchel: { gamma: -0.5 },
  frechet: { alpha: 2 },
  generalizedPareto: { gamma: 0.5 },
  gammaLaw: { shape: 2 },
  gev: { shape: -0.2 },
  lomax: { shape: 2 },
  nig: { alpha: 2, beta: -1 },
  pareto: { alpha: 2 },
  skewStudent: { degreesOfFreedom: 3, xi: 0.8 },
  weibull: { shape: 2 },
  student: { degreesOfFreedom: 3 },
};

test.each(Object.entries({ stable, ...laws }).filter(([, one]) => typeof one === 'function'))(
  '%s takes all its parameters, and streams the draws of one call',
  async (name, make) => {
    const law = make(name === 'stable' ? { alpha: 1.2, beta: -0.5 } : NEEDED[name]);
    const flags = Object.entries(law.toJSON()).flatMap(([key, value]) => [flagOf(key), `${value}`]);
    const { stdout } = await run('sample', law.family, ...flags, '-n', '9000', '--seed', '7');
    expect(stdout).toBe(`${law.sample(9000, { seed: 7 }).join('\n')}\n`);
  },
);

test('JSON records the call', async () => {
  expect(await runJson('dist', 'pareto', 'support', '--alpha', '2')).toEqual({
    schemaVersion: 1,
    law: 'pareto',
    parameters: { alpha: 2, scale: 1 },
    function: 'support',
    arguments: [],
    values: [{ lower: 1, upper: 'Infinity' }],
  });
  const drawn = parse((await run('sample', '--alpha', '0.005', '-n', '9000', '--json')).stdout);
  expect(drawn.values).toContain(Infinity);
  expect(drawn.values).toEqual([...stable(drawn.parameters).sample(drawn.n, { seed: drawn.seed })]);
});

test('--out replaces a file and leaves no draft', async () => {
  const file = write('draws.txt', ['old']);
  expect(await run('sample', 'normal', '--out', file)).toMatchObject({ code: 0, stdout: '' });
  expect(readFileSync(file, 'utf8')).toBe((await run('sample', 'normal')).stdout);
  expect(readdirSync(dirname(file))).toEqual(['draws.txt']);
});

const plugin = fileWriter()('laws.mjs', [
  `const uniform = (n) => ({ pdf: (x) => (x >= 0 && x <= n ? 1 / n : 0), cdf: (x) => Math.min(Math.max(x / n, 0), 1), quantile: (p) => n * p });`,
  `export const laws = {`,
  `  flat: { parameters: { n: { type: 'number', help: 'The upper end.', above: 0, default: 1 } }, create: ({ n }) => uniform(n) },`,
  `  ramp: ({ step = 1, scale = 1 }) => ({ sample: (n) => Array.from({ length: n }, (_, i) => scale * step * i) }),`,
  `  seeds: { sample: (n, { seed }) => new Array(n).fill(seed) },`,
  `};`,
]);
const withPlugin = (line) => run(...line.split(' '), '--plugin', plugin);

test.each([
  ['dist flat cdf 1 --flat-n 4', [0.25]],
  ['dist flat isf 0.25', [0.75]],
  ['sample ramp -n 3 --parameter step=2 --scale 5', [0, 10, 20]],
  ['sample seeds -n 2 --seed 7', [7, 7]],
  ['sample ramp -n 9000', Array.from({ length: 9000 }, (_, i) => i)],
])("%s finds the plugin's law", async (line, expected) => {
  expect(numbersIn((await withPlugin(line)).stdout)).toEqual(expected);
});

test.each([
  ['sample flat -n 4', 0, /The law's n is --flat-n/],
  ['sample flat --flat-n 0', 2, /--flat-n must be a number above 0/],
  ['sample flat --parameter n=2', 2, /It takes \[--flat-n\]/],
  ['sample seeds --scale 2', 2, /no option "scale"/],
  ['dist ramp pdf 1', 2, /can only be sampled/],
])('%s is answered with a reason', async (line, code, message) => {
  expect(await withPlugin(line)).toMatchObject({ code, stderr: expect.stringMatching(message) });
});
