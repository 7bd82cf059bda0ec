import { expect, test } from 'vitest';
import { parseDate } from '../src/cells/date.js';
import { readColumn } from '../src/index.js';
import { foldName } from '../src/text.js';
import { codesOf, expectRefusal, valuesOf } from './helpers.js';

test('a number that a comma cuts into two pieces of text is no header', async () => {
  expect(await valuesOf('(49,23 kr)\n7 676,05 kr\n520,30 kr\n', { column: '1' })).toEqual([
    -49.23, 7676.05, 520.3,
  ]);
});

test('a date does not run across a delimiter', async () => {
  for (const text of ['Sep-04;33', 'Sep-04|33', 'Sep-04\t33', 'Sep 4 $33']) {
    expect(parseDate(text)).toBeUndefined();
  }
  expect(await valuesOf('Sep-04;33,68\nOct-04;4,11\nNov-04;8,1\n')).toEqual([33.68, 4.11, 8.1]);
});

test('asks whether commas or spaces part a name from a number', async () => {
  const text = 'fire 707,84\nmotor 6,32\nhull 88,6\n';
  await expectRefusal(
    readColumn(text),
    'invalid-option',
    "Pass delimiter 'comma'",
    "Pass delimiter 'space'",
  );
  expect(await valuesOf(text, { delimiter: 'space' })).toEqual([707.84, 6.32, 88.6]);
  expect(await valuesOf(`name,loss\n${text}`)).toEqual([84, 32, 6]);
  expect(await valuesOf('Jan 2024,5\nFeb 2024,7\n')).toEqual([5, 7]);
});

test.each([
  ['Mar-11', 'Mar-10', 'Mar-9'],
  ['3-Mar', '2-Mar', '1-Mar'],
  ['200902', '200901', '200812'],
])('says that it kept the order of unnamed dates such as %s', async (...dates) => {
  const text = dates.map((date) => `${date};1.5\n`).join('');
  expect(await codesOf(text, { column: '2' })).toContain('dates-unread');
});

test('says nothing of unnamed months that run oldest first', async () => {
  expect(await codesOf(',x\n200812,1.5\n200901,2.5\n')).toEqual([]);
});

test('refuses a small file whose absent cells would fill the memory', async () => {
  const wide = `${'1,'.repeat(20_000)}1\n`;
  const text = `${wide}${'x\n'.repeat(900)}${wide}`;
  await expectRefusal(readColumn(text, { delimiter: 'comma' }), 'limit-exceeded', 'lack more');
  const records = Array.from({ length: 1000 }, (_, row) =>
    Object.fromEntries(Array.from({ length: 20 }, (_, field) => [`f${row}_${field}`, 1])),
  );
  await expectRefusal(readColumn(JSON.stringify(records)), 'limit-exceeded', '20,000 columns');
});

// In quadratic time, these two would outlast the guard against a hang.
test('refuses JSON with an unclosed string of a million quotes', () =>
  expectRefusal(readColumn(`[NaN,"${'\\"'.repeat(1e6)}`), 'invalid-data', 'not valid'));

test('folds a name of a million accents, and keeps those of real names', () => {
  expect(foldName(`a${'\u0301\u0323'.repeat(5e5)}`).length).toBeLessThanOrEqual(31);
  expect(foldName('Vie\u0323\u0302t')).toBe('việt');
});

test('messages count the lines of text and JSON Lines, and the records of JSON', async () => {
  await expectRefusal(readColumn('x\n1\n2\n?\n3\n'), 'invalid-data', 'On line 4');
  await expectRefusal(readColumn('{"x":1}\n\n{"x":"?"}\n{"x":2}'), 'invalid-data', 'On line 3');
  await expectRefusal(readColumn('[1,2,"?",3]'), 'invalid-data', 'On record 3');
});

test.each([
  ['19/01/01', '18/12/29', '18/12/30', '18/12/31'],
  ['24/01/28', '24/02/15', '24/03/02'],
])('asks about dates from %s, which lie far closer with the year first', (...dates) => {
  const text = `date,x\n${dates.map((date, row) => `${date},${row}.5\n`).join('')}`;
  return expectRefusal(readColumn(text), 'invalid-option', "Pass dateOrder 'year-first'");
});

test('does not ask about the ends of months with the year last', async () => {
  expect(await valuesOf('date,x\n31/03/24,3\n29/02/24,2\n31/01/24,1\n')).toEqual([1, 2, 3]);
});

test('a number and the month in the next cell are no date', async () => {
  expect(parseDate('9.3681,January')).toBeUndefined();
  expect(await valuesOf('9.3681,January 1982\n5.0042,February 1982\n')).toEqual([9.3681, 5.0042]);
});

test('spaces that make a table of a few rows yield to commas that make one of all', async () => {
  const text = 'fire,1 352,07Aug1991\nmotor hull,553 876,08Aug1991\nA-17,59 431 348,11Aug1991\n';
  expect(await valuesOf(text)).toEqual([1352, 553876, 59431348]);
});

test('of two delimiters that each give a header, takes the one with more rows', async () => {
  expect(await valuesOf('x kind\n(4,01) fire\n8,31 hull\n2,82 fire\n')).toEqual([
    -4.01, 8.31, 2.82,
  ]);
});
