import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

/** Each row's value is ten times its position in the file. */
const dated = (...dates) =>
  `date;x\n${dates.map((date, index) => `${date};${10 * (index + 1)}\n`).join('')}`;

test.each([
  ['2020-01-03', '2020-01-02', '2020-01-02'],
  ['13/02/2020', '01/02/2020', '02/01/2020'],
  ['02/13/2020', '02/01/2020', '01/02/2020'],
  ['03/01/2020', '02/01/2020', '01/01/2020'],
  ['3-Jan-00', '31-Dec-99', '1-Jun-55'],
  ['20200103', '20200102', '20191231'],
  ['2021', '2020', '2019'],
  ['43833', '43832', '43831'],
  ['2020-01-01 01:00Z', '2020-01-01 02:30+02:00', '2020-01-01 00:00Z'],
])('reverses %s, %s, %s', async (...dates) => {
  expect(await valuesOf(dated(...dates))).toEqual([30, 20, 10]);
  expect(await codesOf(dated(...dates))).toEqual(['order-reversed']);
  expect(await valuesOf(dated(...dates), { dateOrder: 'ignore' })).toEqual([10, 20, 30]);
});

test('sorts rows that are out of order, and says so', async () => {
  const text = dated('2020-01-02', '2020-01-03', '2020-01-03', '2020-01-01');
  expect(await valuesOf(text)).toEqual([40, 10, 20, 30]);
  expect(await codesOf(text)).toEqual(['order-sorted']);
});

test('uses a column of times beside the dates', async () => {
  expect(await valuesOf('date,time,x\n2020-01-01,10:30,5\n2020-01-01,9:30,7\n')).toEqual([7, 5]);
});

test('asks for day or month first where that changes the order', async () => {
  const text = dated('01/02/2020', '02/01/2020');
  await expectRefusal(
    readColumn(text),
    'invalid-option',
    '"01/02/2020"',
    "Pass dateOrder 'day-first'",
  );
  expect(await valuesOf(text, { dateOrder: 'day-first' })).toEqual([20, 10]);
  expect(await valuesOf(text, { dateOrder: 'month-first' })).toEqual([10, 20]);
});

test('refuses dates that contradict each other or the option', async () => {
  await expectRefusal(
    readColumn(dated('13/01/2020', '01/14/2020')),
    'invalid-data',
    "Pass dateOrder 'ignore'",
  );
  await expectRefusal(
    readColumn(dated('13/01/2020', '14/01/2020'), { dateOrder: 'month-first' }),
    'invalid-option',
    "Pass dateOrder 'day-first'",
  );
});

test('says when it cannot check the order', async () => {
  expect(await codesOf(dated('week two', 'week one'))).toEqual(['dates-unread']);
  expect(await codesOf(dated('2020-01-01', '', '2020-01-03'))).toEqual(['dates-unread']);
});
