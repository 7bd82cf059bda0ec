import { expect, test } from 'vitest';
import { readColumn, scanColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

const rows = (dates) => dates.map((date, row) => `${date};${row}.5\n`).join('');
const dated = (dates) => `month;x\n${rows(dates)}`;
const asWritten = (dates) => dates.map((_, row) => row + 0.5);
const streamed = (text, options?) => scanColumn(text, { ...options, ordered: true, onValues() {} });

test.each([
  ['Jan-08', 'Feb-08', 'Mar-08'],
  ['Jan-2008', 'Feb-2008', 'Mar-2008'],
  ['Nov-08', 'Dec-08', 'Jan-09', 'Feb-09'],
  ['Dec-08', 'Jan-09'],
  ['Dec-06', 'Dec-07', 'Dec-08'],
  ['Oct-99', 'Nov-99', 'Dec-99', 'Jan-00'],
  ['Dec-99', 'Jan-00', 'Feb-00', 'Mar-00'],
  ['Dez 07', 'Mrz 08', 'Jun 08'],
  ['déc.-07', 'janv.-08', 'févr.-08'],
  ['2/3/55', '2/3/80', '2/3/10'],
])('%s, %s and so on run oldest first, held or streamed', async (...dates) => {
  const values = asWritten(dates);
  expect(await valuesOf(dated(dates))).toEqual(values);
  expect(await codesOf(dated(dates))).toEqual([]);
  expect((await streamed(dated(dates))).n).toBe(dates.length);
  for (const text of [dated(dates.toReversed()), rows(dates.toReversed())]) {
    expect(await valuesOf(text)).toEqual(values.toReversed());
    await expectRefusal(streamed(text), 'invalid-data', 'do not run oldest first');
  }
});

test.each([
  [['Jan-30', 'Jan-31', 'Feb-01'], "'day-first' if it is a day"],
  [['Jan-09', 'Feb-08', 'Mar-07'], "'day-first' if it is a day"],
  [['Dec-30', 'Dec-31', 'Jan-02'], 'cannot be sorted'],
  [['Dec-31', 'Jan-02'], 'may be a year or a day'],
  [['24/01/28', '24/02/15', '24/03/02'], "Pass dateOrder 'year-first'"],
  [['24/03/02', '24/02/15', '24/01/28'], "Pass dateOrder 'year-first'"],
])('asks the same about %j, held or streamed', async (dates, phrase) => {
  for (const read of [readColumn, streamed]) {
    await expectRefusal(read(dated(dates)), 'invalid-option', phrase, `"${dates[0]}" on line 2`);
  }
});

test('the option says whether the number beside a month is a year or a day', async () => {
  const text = dated(['Feb-01', 'Jan-31', 'Jan-30']);
  expect(await valuesOf(text, { dateOrder: 'day-first' })).toEqual([2.5, 1.5, 0.5]);
  expect(await valuesOf(text, { dateOrder: 'year-first' })).toEqual([0.5, 2.5, 1.5]);
  await expectRefusal(readColumn(text, { dateOrder: 'month-first' }), 'invalid-option', 'a day');
});

test('sorts months whose numbers cannot be days', async () => {
  expect(await valuesOf(dated(['Jan-00', 'Mar-01', 'Dec-99']))).toEqual([2.5, 0.5, 1.5]);
});

test('a numbered label is no month', async () => {
  expect(await valuesOf(`run;x\n${rows(['set 12', 'set 11', 'set 10'])}`)).toEqual([0.5, 1.5, 2.5]);
});

test('dates that no reading fits are refused when streamed too', () =>
  expectRefusal(streamed(dated(['13/01/2020', '01/14/2020'])), 'invalid-data', 'No one order'));
