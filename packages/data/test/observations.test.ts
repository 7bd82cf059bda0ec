import { expect, test } from 'vitest';
import { columnsBeside, countObserved, observationsOf, readColumn } from '../src/index.js';

const TEXT = 'paid,limit,rows\n40,100,2\n120,100,3\n70,,1\n';
const OPTIONS = { censoredAt: 'limit', truncatedAt: '10', counts: 'rows' };

test('limits come from a number or a column, and counts weigh each kind', async () => {
  const rows = observationsOf(await readColumn(TEXT, { beside: columnsBeside(OPTIONS) }), OPTIONS);
  expect([...rows.values]).toEqual([40, 100, 70]);
  expect(countObserved([rows])).toEqual({ values: 6, censored: 3, truncated: 6, binned: 0 });
});

test('a column that was read without the describing ones is refused', async () => {
  const column = await readColumn(TEXT, { column: 'paid' });
  expect(() => observationsOf(column, OPTIONS)).toThrow('columnsBeside');
});
