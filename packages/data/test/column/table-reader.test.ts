import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

const NAMED = 'name,x\na,4\nb,7\n';
const DATED = 'date,x\n2020-01-01,4\n2020-01-02,7\n';

test.each([
  [`${NAMED}Total,11\n`, ['totals-dropped']],
  [`${NAMED},11\n`, ['totals-dropped']],
  [`${NAMED}\nGrand total:,12\nAverage,5.5\n`, ['totals-dropped']],
  ['name,x\na,4\nSubtotal,4\nb,7\nSubtotal,7\nTotal,11\n', ['totals-dropped']],
  [`${DATED}Yhteensä,11\n`, ['totals-dropped']],
  [`${DATED}Total,11\nSource: the bank, 2020, page 3\n`, ['totals-dropped', 'footer-ignored']],
  ['x\n4\n7\n\nUnaudited\n', ['footer-ignored']],
])('leaves out what stands under the data of %j', async (text, codes) => {
  expect(await valuesOf(text)).toEqual([4, 7]);
  expect(await codesOf(text)).toEqual(codes);
});

test('keeps rows that only resemble a total', async () => {
  expect(await valuesOf(`${NAMED}Total,5\nShell,6\n`)).toEqual([4, 7, 5, 6]);
  expect(await valuesOf(`${NAMED}Max,7\n`)).toEqual([4, 7, 7]);
  expect(await valuesOf(`${DATED}2020-01-03,11\n`)).toEqual([4, 7, 11]);
  expect(await valuesOf(`${NAMED}Total,11\n`, { totals: 'keep' })).toEqual([4, 7, 11]);
});

test.each([
  ['x\n1\n2\n3\n4\n5\n15\n', [1, 2, 3, 4, 5], 15],
  [`${DATED}Rows,2\n`, [4, 7], 2],
])('asks whether the last row of %j is data', async (text, rest, last) => {
  await expectRefusal(
    readColumn(text),
    'invalid-option',
    "Pass totals 'drop'",
    "Pass totals 'keep'",
  );
  expect(await valuesOf(text, { totals: 'drop' })).toEqual(rest);
  expect(await valuesOf(text, { totals: 'keep' })).toEqual([...rest, last]);
});
