import { ParetianError } from '@paretian/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanColumn, scanGroups } from '../src/index.js';

const timeOf = (row: number) => new Date(row * 3_600_000).toISOString();
const tableOf = (rows: readonly (readonly [string, string | number])[]) =>
  `time,desk,x\n${rows.map(([desk, x], row) => `${timeOf(row)},${desk},${x}\n`).join('')}`;
const long = (length: number) =>
  Array.from({ length }, (_, row): [string, string | number] => ['ab'[row % 2], row % 97]);

/** Each group with the values that were handed over, or with its error. */
async function scanned(source, options) {
  const values = new Map<string, number[]>();
  const onValues = (block, key) => values.set(key, [...(values.get(key) ?? []), ...block]);
  const { groups } = await scanGroups(source, { column: 'x', by: 'desk', onValues, ...options });
  return groups.map(({ key, column, error }) =>
    error ? { key, error: error.message } : { key, ...column, values: values.get(key) },
  );
}

async function alone(text: string, key: string, options) {
  const values: number[] = [];
  const onValues = (block) => values.push(...block);
  return scanColumn(text, { column: 'x', where: `desk=${key}`, onValues, ...options }).then(
    (column) => ({ key, ...column, values }),
    (error) => ({ key, error: error.message }),
  );
}

test('each group has the values, notes and error of scanning it alone', async () => {
  const cell = fc.oneof(
    { weight: 30, arbitrary: fc.integer({ min: 1, max: 9999 }).map((x) => x / 4) },
    fc.constantFrom('', 'NA', 'oops', '-999', '5%'),
  );
  const rows = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), cell), {
    minLength: 30,
    maxLength: 80,
  });
  const options = fc.record({ ordered: fc.boolean(), skipInvalid: fc.boolean() });
  await fc.assert(
    fc.asyncProperty(rows, options, async (drawn, given) => {
      const text = tableOf(drawn);
      const keys = [...new Set(drawn.map(([key]) => key))];
      const expected = await Promise.all(keys.map((key) => alone(text, key, given)));
      expect(await scanned(text, given)).toEqual(expected);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([false, true])(
  'a stream is read once, in several blocks a group (ordered: %s)',
  async (ordered) => {
    const rows = long(17_000);
    rows[3][1] = -999;
    const text = tableOf(rows);
    expect(await scanned(new Blob([text]).stream(), { ordered })).toEqual([
      await alone(text, 'a', { ordered }),
      await alone(text, 'b', { ordered }),
    ]);
  },
);

test('hundreds of groups are told apart, also 1 and 1.0, and months come oldest first', async () => {
  const keys = ['1.0', ...Array.from({ length: 800 }, (_, key) => String(key))];
  const text = tableOf(keys.map((key, row) => [key, row]));
  expect(await scanned(text, {})).toMatchObject(keys.map((key, row) => ({ key, values: [row] })));
  expect(await scanned(text, { by: 'month' })).toMatchObject([
    { key: '1970-01', n: 31 * 24 },
    { key: '1970-02', n: 801 - 31 * 24 },
  ]);
});

test('dates out of order fail only their own group', async () => {
  const text = 'day,desk,x\n2024-01-02,a,1\n2024-01-01,b,2\n2024-01-01,a,3\n2024-01-02,b,4\n';
  expect(await scanned(text, { ordered: true })).toMatchObject([
    { key: 'a', error: expect.stringContaining('do not run oldest first (line 4)') },
    { key: 'b', values: [2, 4] },
  ]);
});

test.each([20, 20_000])('a refusal by onValues ends only its group, of %i rows', async (length) => {
  const text = tableOf([...long(length), ['a', ''], ['b', ''], ['b', 1]]);
  const refusal = new ParetianError('invalid-data', 'No.');
  const calls: string[] = [];
  const failing = (error: Error) => (_: Float64Array, key: string) => {
    calls.push(key);
    if (key === 'a') throw error;
  };
  const read = await scanGroups(text, { by: 'desk', onValues: failing(refusal) });
  expect(read.groups).toMatchObject([{ error: refusal }, { column: { n: length / 2 + 1 } }]);
  expect(read.rowsSkipped).toBe(1);
  expect(calls.filter((key) => key === 'a')).toHaveLength(1);
  const broken = scanGroups(text, { by: 'desk', onValues: failing(new TypeError('A bug.')) });
  await expect(broken).rejects.toThrow('A bug.');
});

test('keys that would be shown alike, and wrong options, are refused', async () => {
  const alike = tableOf([...long(4), ['a\u200bb', 1], ['a\\u{200b}b', 2]]);
  await expect(scanned(alike, {})).rejects.toThrow('Two keys of "desk"');
  await expect(scanned(alike, { by: undefined })).rejects.toThrow('"by" of scanGroups');
  await expect(scanned(alike, { columns: ['x'] })).rejects.toThrow('cannot be scanned');
});
