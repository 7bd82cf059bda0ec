import { expect, test } from 'vitest';
import { readPortfolio, readWeights } from '../src/index.js';

const SIMPLE = { weights: { AAA: 0.5, BBB: 0.5 }, transform: 'simple-returns' } as const;
const DATES = ['2024-01-02', '2024-01-03', '2024-01-04', '2024-01-05'];
const AAA = [100, 999, 125, 250];
const BBB = [64, NaN, 80, 40];
const rows = (row: (date: string, a: number, b: string) => string) =>
  DATES.map((date, t) => row(date, AAA[t], Number.isNaN(BBB[t]) ? '' : String(BBB[t]))).join('\n');
const wide = `date,AAA,BBB\n${rows((date, a, b) => `${date},${a},${b}`)}`;
const long = `date,name,close\n${rows((date, a, b) => `${date},AAA,${a}${b && `\n${date},BBB,${b}`}`)}`;

test.each([
  ['wide', wide, {}],
  ['long', long, {}],
  ['with a code for a gap', wide.replace('999,', '999,-1'), { missing: -1 }],
  [
    'with several values',
    `date,name,open,close\n${rows((date, a, b) => `${date},AAA,7,${a}\n${date},BBB,9,${b}`)}`,
    { column: 'close' },
  ],
  [
    'of two header rows',
    `Price,Close,Close,Volume,Volume\nTicker,AAA,BBB,AAA,BBB\nDate,,,,\n${rows((date, a, b) => `${date},${a},${b},5,6`)}`,
    {},
  ],
  ['of JSON', JSON.stringify(DATES.map((date, t) => ({ date, AAA: AAA[t], BBB: BBB[t] }))), {}],
])('a table %s gives the same returns', async (_, text, options) => {
  for (const weights of [SIMPLE.weights, 'equal'] as const) {
    const { values, summary } = await readPortfolio(text, { ...SIMPLE, ...options, weights });
    expect([...values]).toEqual([0.25, 0.25]);
    expect(summary.holdings.map(({ name, missing }) => [name, missing])).toEqual([
      ['AAA', 0],
      ['BBB', 1],
    ]);
  }
});

test('rows are chosen before they are aligned', async () => {
  for (const text of [wide, long]) {
    const { lines, n } = await readPortfolio(text, { ...SIMPLE, from: '2024-01-04' });
    expect([n, lines?.[0]]).toEqual([1, text === wide ? 5 : 7]);
  }
});

test('holdings are found below many rows of another series', async () => {
  const others = Array.from(
    { length: 1500 },
    (_, t) => `${new Date(864e5 * t).toISOString().slice(0, 10)},ZZZ,5`,
  );
  const { values } = await readPortfolio(long.replace('\n', `\n${others.join('\n')}\n`), SIMPLE);
  expect([...values]).toEqual([0.25, 0.25]);
});

test('a ticker may be a number, or the heading of another column', async () => {
  const numbered = long.replace('name', 'code').replaceAll('AAA', '7203').replaceAll('BBB', '6758');
  expect((await readPortfolio(numbered, { ...SIMPLE, weights: { 6758: 1 } })).values[0]).toBe(0.25);
  const text = `date,symbol,low,close\n${rows((date, a) => `${date},LOW,1,${a}`)}`;
  expect(
    (await readPortfolio(text, { ...SIMPLE, weights: { LOW: 1 }, column: 'close' })).values[2],
  ).toBe(1);
});

test.each([
  [wide.replace('BBB', 'BBC'), /no holding "BBB".*Did you mean "BBC"/],
  [long.replaceAll('BBB', 'BBC'), /no holding "BBB".*Did you mean "BBC"/],
  [wide.replace('125', '0'), /"AAA" is 0 on line 4 \(2024-01-04\)/],
  [wide.replace('01-05', '01-04'), /two values for 2024-01-04, on lines 4 and 5/],
  [`${long}\n2024-01-05,BBB,41`, /"BBB" has two values for 2024-01-05/],
  ['name,close\nAAA,1\nAAA,2\nBBB,1\nBBB,3', /has no dates/],
])('bad table %# is refused', async (text, message) => {
  await expect(readPortfolio(text, SIMPLE)).rejects.toThrow(message);
});

test('weights are read with or without a header, and a total is no holding', async () => {
  const expected = [
    ['A', 0.25],
    ['B', 0.25],
    ['C', 0.5],
  ];
  for (const text of [
    'A,0.25\nB,0.25\nC,0.5',
    'name;price;weight\nA;3;25%\nB;4;25%\nC;9;50%\nTotal;;100%',
  ]) {
    expect([...(await readWeights(text))]).toEqual(expected);
  }
  await expect(readWeights('name,weight\nA,1\nA,2')).rejects.toThrow(
    /"A" is named again on line 3/,
  );
  await expect(readWeights('name,weight\nA,1\nB,')).rejects.toThrow(/"B" on line 3 has no weight/);
});
