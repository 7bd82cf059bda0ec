import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

test.each([
  [['10.5ms', '7ms', '0'], [10.5, 7, 0], 'results are in ms'],
  [['3.5 m³/s', '12 m³/s'], [3.5, 12], 'results are in m³/s'],
  [['8.5M', '2M'], [8.5, 2], 'results are in M'],
  [['1.1K', '850', '2.5M', '1B'], [1100, 850, 2.5e6, 1e9], 'plain numbers'],
  [['$1.5m', '$300k', '-$2bn'], [1.5e6, 3e5, -2e9], 'plain numbers'],
  [
    ['5ms', '7 ms', '250µs', '1.234s', '2min', '40ns', '1m3.5s', '1ms'],
    [5, 7, 0.25, 1234, 12e4, 4e-5, 63_500, 1],
    'to ms',
  ],
  [['2 kB', '3 kB', '1.5 MB', '500 B', '1 KiB'], [2, 3, 1500, 0.5, 1.024], 'to kB'],
  [['5m', '7m', '30s'], [5, 7, 0.5], 'to m'],
  [['5m', '7m', '2km'], [5, 7, 2000], 'to m'],
])('reads %j in one unit, and names it', async (cells, expected, phrase) => {
  const lines = cells.join('\n');
  for (const text of [lines, `x\n${lines}`, `host,x\n${lines.replace(/^/gm, 'db,')}`]) {
    const { values, warnings } = await readColumn(text);
    expect([...values]).toEqual(expected);
    expect(warnings.at(-1).message).toContain(phrase);
  }
});

test('takes a decimal comma, and a unit that first shows late', async () => {
  expect(await valuesOf('k;x\na;1,5 s\nb;2 s\nc;250 ms\n')).toEqual([1.5, 2, 0.25]);
  expect((await valuesOf(`x\n${'5ms\n'.repeat(1500)}2s\n`)).at(-1)).toBe(2000);
});

test.each(['5ms,7ms,3kB', '5ms,7ms,3', '5m,7m,3s,2km'])(
  'refuses %s, even under skipInvalid',
  (cells) => {
    const text = `k,x\n${cells.replace(/([^,]+),?/g, 'a,$1\n')}`;
    return expectRefusal(
      readColumn(text, { column: 'x', skipInvalid: true }),
      'invalid-data',
      'mixes units',
    );
  },
);

test('tenors are still names, and plain numbers are still chosen first', async () => {
  expect(await valuesOf('1M,3M\n1.5,2.5\n3,4\n', { column: '3M' })).toEqual([2.5, 4]);
  expect(await valuesOf('tenor,rate\n1M,2.5\n3M,4\n')).toEqual([2.5, 4]);
  expect(await codesOf('tenor,rate\n1M,2.5\n3M,4\n')).toEqual(['column-chosen']);
});
