import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readColumn, readGroups } from '../src/index.js';
import { expectRefusal } from './helpers.js';

const DAY = 86_400_000;
const iso = (time) => new Date(time).toISOString().slice(0, 10);
const SPELLINGS = [
  iso,
  (time) => iso(time).split('-').reverse().join('.'),
  (time) => iso(time).replace(/\d\d(\d\d)-(\d\d)-(\d\d)/, '$2/$3/$1'),
  (time) => iso(time).replaceAll('-', ''),
  (time) => `${iso(time)} 00:00:00+09:00`,
  (time) => String(time),
];
const valuesByKey = ({ groups }) =>
  Object.fromEntries(
    groups.map(({ key, column, error }) => [key, error?.message ?? [...column.values]]),
  );

test('a group holds what a file of its own rows gives, by a column, a year or a month', async () => {
  const table = fc.record({
    cents: fc.array(fc.option(fc.integer({ min: 1, max: 99_999 }), { freq: 20 }), {
      minLength: 120,
      maxLength: 120,
    }),
    spell: fc.constantFrom(...SPELLINGS),
    isStacked: fc.boolean(),
    isNewestFirst: fc.boolean(),
    by: fc.constantFrom('ticker', 'year', 'month'),
  });
  const property = fc.asyncProperty(
    table,
    async ({ cents, spell, isStacked, isNewestFirst, by }) => {
      const rows = cents.map((cent, at) => {
        const time = Date.UTC(2021, 11, 12) + Math.floor(at / 3) * DAY;
        const ticker = ['AAA', 'BBB', 'MAX'][at % 3];
        const text = `${ticker},${spell(time)},${cent === null ? 'NA' : (cent / 100).toFixed(2)}`;
        return { ticker, year: iso(time).slice(0, 4), month: iso(time).slice(0, 7), cent, text };
      });
      const saved = isNewestFirst ? rows.toReversed() : [...rows];
      if (isStacked) saved.sort((a, b) => a.ticker.localeCompare(b.ticker));
      const fileOf = (some) => ['ticker,date,close', ...some.map(({ text }) => text)].join('\n');
      const options = {
        ordered: true,
        dateOrder: spell === SPELLINGS[2] ? 'month-first' : undefined,
      };
      const where = by === 'ticker' ? undefined : 'ticker=BBB';
      const { groups } = await readGroups(fileOf(saved), { ...options, by, where });
      expect(groups.map(({ key }) => key).sort()).toEqual([...new Set(rows.map((row) => row[by]))]);
      for (const { key, column } of groups) {
        const belongs = (row) => row[by] === key && (!where || row.ticker === 'BBB');
        const expected = rows.filter((row) => belongs(row) && row.cent !== null);
        expect([...column.values]).toEqual(expected.map(({ cent }) => cent / 100));
        expect([...column.lines]).toEqual(expected.map((row) => saved.indexOf(row) + 2));
        const alone = await readColumn(fileOf(saved.filter(belongs)), {
          ...options,
          totals: 'keep',
        });
        expect({ ...column, lines: [], warnings: [] }).toEqual({
          ...alone,
          lines: [],
          warnings: [],
        });
      }
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 30 });
});

test('a fault stops only its own group, and each may have its own currency', async () => {
  const read = await readGroups('shop,paid\na,$1\nb,oops\nc,€3\nd,NA\na,$2\nb,4\n', { by: 'shop' });
  expect(valuesByKey(read)).toEqual({
    a: [1, 2],
    b: expect.stringContaining('line 3'),
    c: [3],
    d: expect.stringContaining('no numbers'),
  });
});

test('a real column named year wins over the dates, and is not taken for the data', async () => {
  const text = 'date,Year,loss\n2024-01-02,1,5\n2024-01-03,2,6\n2025-01-04,1,7\n';
  const read = await readGroups(text, { by: 'year' });
  expect([read.by, valuesByKey(read)]).toEqual(['Year', { 1: [5, 7], 2: [6] }]);
});

test('one group shows how to read the dates of another', async () => {
  const text = 'k,date,x\na,02/01/2024,2\na,01/02/2024,3\nb,13/01/2024,4\n';
  expect(valuesByKey(await readGroups(text, { by: 'k' }))).toEqual({ a: [2, 3], b: [4] });
});

test('months are not guessed from dates that read both ways', async () => {
  const text = 'date,x\n01/02/2024,1\n01/03/2024,2\n';
  await expectRefusal(readGroups(text, { by: 'month' }), 'invalid-option', 'dateOrder');
  expect(valuesByKey(await readGroups(text, { by: 'year' }))).toEqual({ 2024: [1, 2] });
});

test('rows without a key form a group, with a warning', async () => {
  const read = await readGroups('k,x\na,1\n,2\nb,4\n,8\nb,3\n', { by: 'k' });
  expect(valuesByKey(read)).toEqual({ a: [1], '': [2, 8], b: [4, 3] });
  expect(read.warnings).toMatchObject([{ code: 'blank-key' }]);
});

test('ten thousand groups are read', async () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => `s${at % 10_000},${at}.5`);
  const { groups } = await readGroups(['service,ms', ...rows].join('\n'), { by: 'service' });
  expect(groups).toHaveLength(10_000);
  expect([...groups[9999].column.values]).toEqual([9999.5, 19_999.5]);
});

test('groups may hold several columns and keys', async () => {
  const text = 'line,paid,count,capped\nfire,5,1,no\nflood,9,3,yes\nfire,7,2,yes\n';
  const { groups } = await readGroups(text, {
    by: 'line',
    columns: ['paid', 'count'],
    keys: ['capped'],
  });
  expect([...groups[0].columns.columns.count]).toEqual([1, 2]);
  expect(groups[0].columns.keys).toEqual({ capped: ['no', 'yes'] });
});

test.each([
  ['k,x\na,1\n', { by: 'year' }, 'dateColumn'],
  ['kind,x\na,1\n', { by: 'knd' }, 'Did you mean "kind"'],
  ['1 2 3', { by: 'k' }, 'one list of numbers'],
  ['k,x\na,1\n', {}, '"by"'],
])('refuses to group %j with %j', (text, options, phrase) =>
  expectRefusal(readGroups(text, options), 'invalid-option', phrase),
);
