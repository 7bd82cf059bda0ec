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
  pareto: { alpha: 2 },
  student: { degreesOfFreedom: 3 },
};

test.each(Object.entries({ stable, ...laws }))(
  '%s takes all its parameters, and streams the draws of one call',
  async (name, make) => {
    const law = make(name === 'stable' ? { alpha: 1.2, beta: -0.5 } : NEEDED[name]);
    const flags = Object.entries(law.toJSON()).flatMap(([key, value]) => [flagOf(key), `${value}`]);
    const { stdout } = await run(
      'sample',
      flagOf(name).slice(2),
      ...flags,
      '-n',
      '9000',
      '--seed',
      '7',
    );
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
