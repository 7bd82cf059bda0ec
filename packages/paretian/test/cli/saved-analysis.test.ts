import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { usesColor } from '../../src/cli/context.js';
import { flagOf } from '../../src/cli/flags.js';
import { formatAnalysis, parseAnalysis } from '../../src/index.js';
import { fileWriter, prices, run, runJson } from './run.js';

const rows = prices.map((x, i) => `${i % 7},${x}`);
const file = fileWriter()('prices.csv', ['volume,close', '0,many', ...rows]);
const reading = ['--column', '2', '--skip-invalid', '--transform', 'log-returns'];

test.each([[[]], [['--filter', 'garch', '--k', '40']]])(
  'the JSON alone repeats a run with %j',
  async (flags) => {
    const first = await runJson('analyze', file, ...reading, ...flags);
    const again = Object.entries({ ...first.source.options, ...first.options }).map(
      ([name, value]) => (value === true ? flagOf(name) : `${flagOf(name)}=${value}`),
    );
    expect(await runJson('analyze', join(dirname(file), first.source.file), ...again)).toEqual(
      first,
    );
  },
);

test('an analysis saved as version 1 prints', () => {
  const pinned = new URL('../../../analysis/test/fixtures/analysis-v1.json', import.meta.url);
  const analysis = parseAnalysis(readFileSync(pinned, 'utf8'));
  expect(formatAnalysis(analysis)).toMatch(
    /^Analysis: 600 values\n.*tail index.*Value at risk +\d/s,
  );
  const details = formatAnalysis(analysis, { details: true });
  expect(details).toMatch(/Tail index.*Tests.*sums of 8/s);
  expect(details).not.toMatch(/NaN|undefined|.{81}/);
});

test('--details adds the tests', async () => {
  expect((await run('analyze', file, ...reading, '--details')).stdout).toContain('p-value');
});

test('the deviation is shown to one who sets its exponent', async () => {
  expect((await run('analyze', file, ...reading, '--r', '0.9')).stdout).toContain('r = 0.9');
});

test.each([
  [{ isTTY: true }, {}, true],
  [{ isTTY: true }, { NO_COLOR: '' }, true],
  [{ isTTY: true }, { NO_COLOR: '1' }, false],
  [{ isTTY: true }, { TERM: 'dumb' }, false],
  [{}, {}, false],
])('colour on %j with %j is %s', (stream, env, expected) => {
  expect(usesColor(stream, env)).toBe(expected);
});
