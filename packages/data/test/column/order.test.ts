import { expect, test } from 'vitest';
import { readColumn, scanColumn } from '../../src/index.js';
import { codesOf, expectRefusal, valuesOf } from '../helpers.js';

const ordered = { ordered: true, column: 'x' };
const START = Date.UTC(2022, 0, 1);
const day = (at) => new Date(START + at * 86_400_000).toISOString().slice(0, 10);
const upTo = (count) => Array.from({ length: count }, (_, at) => at);
const fileOf = (header, count, row) => [header, ...upTo(count).map(row)].join('\n');
const half = (at) => Math.floor(at / 2);

test.each([
  ['stacked', (at) => `${day(at % 20)},${at < 20 ? 'A' : 'B'},${at}`],
  ['interleaved', (at) => `${day(half(at))},${'AB'[at % 2]},${at}`],
  ['numbered', (at) => `${day(half(at))},${10_001 + (at % 2)},${(at % 2) * 50 + half(at)}`],
  ['barely overlapping', (at) => `${day(at < 20 ? at : at - 1)},${at < 20 ? 'A' : 'B'},${at}`],
  ['ticking', (at) => `${day(at >> 3)},${'AAB'[at % 3]},${at % 3 === 2 ? 900 : 10}.${at % 7}`],
])('%s series are refused where the order matters', async (_, row) => {
  const text = fileOf('date,k,x', 40, row);
  const error = await readColumn(text, ordered).catch((thrown) => thrown);
  expect(error.message).toMatch(/lines \d+ and \d+/);
  expect(error.advice).toMatchObject([{ option: 'by', value: 'k' }, { option: 'where' }]);
  await expect(
    readColumn(text, { ...ordered, where: error.advice[1].value }),
  ).resolves.toBeDefined();
  expect(await valuesOf(text, { column: 'x' })).toHaveLength(40);
});

test('so are interleaved series that are streamed, and series that two keys make together', async () => {
  const text = fileOf(
    'date,k,j,x',
    80,
    (at) => `${day(at >> 2)},${'AB'[at % 2]},${'uv'[half(at) % 2]},${at}`,
  );
  await expectRefusal(readColumn(text, ordered), 'invalid-data', 'several series');
  const scan = scanColumn(text, { ...ordered, where: 'j=u', onValues: () => undefined });
  await expectRefusal(scan, 'invalid-data', 'one for each "k"');
});

test.each([
  ['side', (at) => (at % 5 < 2 ? 'buy' : 'sell')],
  ['trader', (at) => `t${(at * 7) % 13}`],
  ['trade', (at) => 1 + (at % 4)],
])('trades with a %s are turned whole, with a warning', async (name, cell) => {
  const text = fileOf(
    `date,${name},x`,
    60,
    (at) => `${day(20 - (at >> 2))},${cell(at)},${59 - at}`,
  );
  const { values, warnings } = await readColumn(text, ordered);
  expect([...values]).toEqual(upTo(60));
  expect(warnings.at(-1)).toMatchObject({
    code: 'dates-repeated',
    message: expect.stringContaining(`${day(6)} (lines 60 and 61)`),
  });
});

test('tickers that share no date draw a warning', async () => {
  const text = fileOf('date,ticker,x', 20, (at) => `${day(at)},${at < 10 ? 'A' : 'B'},${at}`);
  expect(await codesOf(text, ordered)).toEqual(['several-series']);
});

test.each([
  [1, [20], '2021'],
  [1, [20, 21], '2032'],
  [1, [0], '2023'],
  [1, [39], '2021'],
  [-1, [20], '2012'],
])('in direction %d, rows %j mistyped as %s are refused', async (sign, rows, year) => {
  const date = (at) => day(100 + sign * at).replace('2022', rows.includes(at) ? year : '2022');
  const text = fileOf('date,x', 40, (at) => `${date(at)},${at}`);
  await expectRefusal(
    readColumn(text, ordered),
    'invalid-data',
    `${date(rows[0])} on line ${rows[0] + 2}`,
  );
  expect(await valuesOf(text, { ...ordered, dateOrder: 'ignore' })).toEqual(upTo(40));
  expect(await codesOf(text, { ...ordered, dateOrder: 'sort' })).toEqual(['order-sorted']);
});

test.each([
  ['swapped rows', (at) => (at === 7 ? 8 : at === 8 ? 7 : at)],
  ['two parts joined the wrong way round', (at) => (at + 20) % 40],
  ['a shuffle', (at) => (at * 17) % 40],
])('%s are sorted', async (_, place) => {
  const text = fileOf('date,x', 40, (at) => `${day(place(at))},${place(at)}`);
  expect(await valuesOf(text, ordered)).toEqual(upTo(40));
});

test.each([
  ['open_time', 1000, 86_400],
  ['id', 1, 3600],
  ['t', 1, 1],
  ['k', 1e6, 7],
  ['E', 1e9, 13],
])('Unix times under the heading %s order the rows', async (name, ticks, step) => {
  const text = fileOf(
    `${name},x`,
    20,
    (at) => `${BigInt(START / 1000 + (19 - at) * step) * BigInt(ticks)},${19 - at}`,
  );
  const { values, times } = await readColumn(text, { column: 'x' });
  expect([[...values], times[0]]).toEqual([upTo(20), START]);
});

test.each([
  ['volume', (at) => 1.2e9 + ((at * 7919) % 101) * 1e6],
  ['shares', (at) => 1.2e9 + ((at * 7919) % 101) * 3e6],
  ['market_cap', (at) => 1.9e9 - at * at * 1237],
  ['order_id', (at) => 1.7e9 - at * 17],
  ['k', (at) => 1.7e9 - at],
  ['response_time', (at) => 2e8 + ((at * 7919) % 101) * 9_876_543],
])('%s is not taken for a time', async (name, cell) => {
  const { values, times } = await readColumn(
    fileOf(`${name},x`, 20, (at) => `${cell(at)},${at}`),
    { column: 'x' },
  );
  expect([[...values], times]).toEqual([upTo(20), undefined]);
});

test('a constant date is never the order, and dateColumn settles a doubt', async () => {
  const text = fileOf(
    'asOf,start,end,x',
    5,
    (at) => `${day(0)},${day(9 - at)},${day(20 + at)},${at}`,
  );
  expect(await valuesOf(text)).toEqual([4, 3, 2, 1, 0]);
  expect(await codesOf(text, ordered)).toContain('date-column-chosen');
  expect(await valuesOf(text, { dateColumn: 'end' })).toEqual(upTo(5));
});

test('a date that is constant within each series is not the order either', async () => {
  const row = (at) =>
    `${at < 20 ? 'A' : 'B'},${day(at < 20 ? 0 : 1)},${day(50 - (at % 20))},${19 - (at % 20)}`;
  expect(await valuesOf(fileOf('k,listed,date,x', 40, row), { ...ordered, where: 'k=B' })).toEqual(
    upTo(20),
  );
});
