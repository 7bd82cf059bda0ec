import { createColumns, defineEstimator } from '@paretian/core';
import { expect, test } from 'vitest';
import { readColumn, readColumns } from '../src/index.js';
import { expectRefusal, valuesOf } from './helpers.js';

const TEXT = 'date,a,b,venue\n2024-01-04,3,30,x\n2024-01-03,2,NA,y\n2024-01-02,1,10,z\n';

test('columns, times, keys and lines stay row for row', async () => {
  const read = await readColumns(TEXT, { columns: ['b', 2], keys: ['venue'] });
  const expected = createColumns({
    columns: { b: [10, 30], a: [1, 3] },
    times: [Date.UTC(2024, 0, 2), Date.UTC(2024, 0, 4)],
    keys: { venue: ['z', 'x'] },
  });
  expect(createColumns(read)).toEqual(expected);
  expect([[...read.lines], read.rowsSkipped]).toEqual([[4, 2], 1]);
  expect(read.warnings[0].message).toMatch(/"b".*line 3/);
});

test('keepMissing leaves NaN in the gaps', async () => {
  const { columns, n } = await readColumns(TEXT, { columns: ['a', 'b'], keepMissing: true });
  expect([n, [...columns.b]]).toEqual([3, [10, NaN, 30]]);
});

test('an estimator takes the columns as they are read, unless they have gaps', async () => {
  const rows = defineEstimator({
    name: 'rows',
    kind: 'order-stats',
    summary: 'Counts the rows.',
    needs: 'sample',
    accepts: ['columns'],
    options: {},
    quantities: { rows: { help: 'How many there are.', unit: 0 } },
    estimate: ({ columns }) => ({ estimates: { rows: columns.n } }),
  });
  const columns = ['a', 'b'];
  expect(rows.estimate(await readColumns(TEXT, { columns })).estimates).toEqual({
    rows: { value: 2 },
  });
  const gappy = await readColumns(TEXT, { columns, keepMissing: true });
  expect(() => rows.estimate(gappy)).toThrow('createColumns');
});

test('two calls on one file agree on the order', async () => {
  expect(await valuesOf('year,x\n2021,6\n2020,5\n', { column: 'year' })).toEqual([2020, 2021]);
  // Without its missing row, b has one date, and so no direction of its own.
  const ties = 'date,a,b\n2024-01-03,3,30\n2024-01-03,2,20\n2024-01-02,1,\n';
  expect(await valuesOf(ties, { column: 'a' })).toEqual([1, 2, 3]);
  expect(await valuesOf(ties, { column: 'b' })).toEqual([20, 30]);
});

test.each([
  ['2024-01-31T10:00:00.123+01:00', Date.UTC(2024, 0, 31, 9, 0, 0, 123)],
  ['2024', Date.UTC(2024, 0)],
  ['192607', Date.UTC(1926, 6)],
  ['2024013110', Date.UTC(2024, 0, 31, 10)],
  ['45322.5', Date.UTC(2024, 0, 31, 12)],
  ['1706659200', Date.UTC(2024, 0, 31)],
  ['1706659200000000000', Date.UTC(2024, 0, 31)],
  ['01/02/2024', undefined],
])('the date %s has the time %d', async (date, time) => {
  expect((await readColumn(`date,x\n${date},1\n`)).times?.[0]).toBe(time);
});

test('the first of each month is not taken for the first days of January', async () => {
  const { times } = await readColumn('date,x\n11/01/2023,1\n12/01/2023,2\n01/01/2024,4\n');
  expect(times[0]).toBe(Date.UTC(2023, 10, 1));
});

test.each([
  [{ columns: [] }, 'at least one'],
  [{ columns: 'a' }, 'a list'],
  [{ columns: ['a', 2] }, 'Name each once'],
])('refuses %j', (options, phrase) =>
  expectRefusal(readColumns(TEXT, options), 'invalid-option', phrase),
);
