import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { inChunks, valuesOf } from '../helpers.js';

test('reads quoted values, and counts the lines that lack the key', async () => {
  const log =
    'msg="said \\"hi\\" took=9" took=5\nmsg=idle ok\n  at a stack frame\ntook="7.5" msg=\n';
  for (const source of [log, inChunks(Buffer.from(log), 3)]) {
    const { name, values, rowsSkipped } = await readColumn(source, { column: 'took' });
    expect([name, [...values], rowsSkipped]).toEqual(['took', [5, 7.5], 2]);
  }
});

test.each([
  (s) => `2024-01-02T10:00:0${s}Z`,
  (s) => `2024-01-02 10:00:0${s},123 INFO`,
  (s) => `[2024/01/02 10:00:0${s}] web.1:`,
  (s) => `INFO 2024-01-02T10:00:0${s}+01:00 done`,
  (s) => `170000000${s}`,
  (s) => `time="2024-01-02 10:00:0${s}"`,
])('orders the lines by their time, in form %#', async (prefix) => {
  const log = [3, 2, 1].map((s) => `${prefix(s)} path=/a?b=1,2 took=${s}.5\n`).join('');
  expect(await valuesOf(log)).toEqual([1.5, 2.5, 3.5]);
});

test('finds a key that first shows late', async () => {
  expect(await valuesOf(`${'up=1\n'.repeat(1500)}took=5\ntook=7\n`, { column: 'took' })).toEqual([
    5, 7,
  ]);
});

test.each([
  'x,note\n5,a b=1\n7,c d=2\n',
  'note\tx\na=1\t5\na=2\t7\n',
  '5 a=1\n7 a=2\n',
  '# n=2 k=1\n5\n7\n',
])('takes %j for a table', async (text) => expect(await valuesOf(text)).toEqual([5, 7]));
