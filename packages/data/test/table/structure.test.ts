import { describe, expect, test } from 'vitest';
import { inspectFile, readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, inChunks, valuesOf } from '../helpers.js';

const ROWS = '2021-03-01,1.5,20,3,40\n2021-03-02,2.5,21,4,41\n';

describe.each([
  ['pandas', 'Price,Bid,Bid,Ask,Ask\nTicker,X,Y,X,Y\nDate,,,,\n'],
  ['repeated headings', ',Bid,Bid,Ask,Ask\nDate,X,Y,X,Y\n'],
  ['merged cells', 'Date,Bid,,Ask,\n,X,Y,X,Y\n'],
  ['merged cells under a title', 'Quotes,,,,\n,Bid,,Ask,\nDate,X,Y,X,Y\n'],
])('a header of two levels, with %s', (_, header) => {
  const text = header + ROWS;
  test('names a column by both', async () => {
    const { columns } = await inspectFile(text);
    expect(columns.map(({ name }) => name)).toEqual(['Date', 'Bid X', 'Bid Y', 'Ask X', 'Ask Y']);
    for (const column of ['Bid Y', 'y bid', 'Bid_Y']) {
      expect(await valuesOf(text, { column })).toEqual([20, 21]);
    }
  });
  test('refuses one of them, with the choices', async () => {
    await expectRefusal(readColumn(text, { column: 'Bid' }), 'invalid-option', '"Bid X", "Bid Y"');
    await expectRefusal(readColumn(text, { column: 'Y' }), 'invalid-option', '"Bid Y", "Ask Y"');
  });
});

test.each([
  ['Price,Bid,Ask,Low,High\nTicker,X,X,X,X\nDate,,,,\n', 'Ask'],
  ['Price,Bid,Ask,Low,High\nTicker,X,X,X,X\nDate,,,,\n', 'Ask X'],
  [',Bid,,,\nDate,W,X,Y,Z\n', 'X'],
  [',Bid,,,\nDate,W,X,Y,Z\n', 'Bid X'],
  ['Price,Bid,Bid,Ask,Ask\nTicker,7203,6758,7203,6758\nDate,,,,\n', 'Bid 6758'],
])('under %j, %s is the second column of numbers', async (header, column) => {
  expect(await valuesOf(header + ROWS, { column })).toEqual([20, 21]);
});

test.each([
  '#site flow\n#- m3/s\na 1.5\nb 20\n',
  'site,flow\n-,m3/s\na,1.5\nb,20\n',
  'time,flow\nUTC,cfs\n2021-03-01,1.5\n2021-03-02,20\n',
  'flow\nm3/s\n1.5\n20\n',
])('the units in %j are neither names nor data', async (text) => {
  const expected = { name: 'flow', values: Float64Array.of(1.5, 20) };
  expect(await readColumn(text)).toMatchObject(expected);
  expect(await readColumn(text, { column: 'flow' })).toMatchObject(expected);
});

const MONTHS = ',a,b\n199001,1,7\n199002,2,8\n199003,3,9\n';

test.each([
  ['a title and the same header', '\nAnnual\n,a,b\n1990,50,60\n1991,51,61\n'],
  ['the same header above years', '\n,a,b\n1990,50,60\n1991,51,61\n'],
  ['a title without a gap', 'Equal weights\n,a,b\n199001,50,60\n199002,51,61\n'],
  ['a year for its title', '\n1990\n,a,b\n199001,50,60\n199002,51,61\n'],
  ['other names', '\nyear,b,a\n1990,60,50\n1991,61,51\n'],
  ['more columns and rows', `\nyear,a,c,d\n1990,50,0,0\n1991,51,0,0\n${'1992,NA,0,0\n'.repeat(9)}`],
])('a second table with %s is left out, and can be read', async (_, second) => {
  for (const skipInvalid of [false, true]) {
    const { values, warnings } = await readColumn(MONTHS + second, { column: 'a', skipInvalid });
    expect([...values]).toEqual([1, 2, 3]);
    const skipLines = warnings.find(({ code }) => code === 'table-ignored').advice[0].value;
    expect(await valuesOf(MONTHS + second, { column: 'a', skipLines })).toEqual([50, 51]);
  }
});

test('a second table is found where a column has no name', async () => {
  const text = 'x,y,\n5,0,1.5\n6,0,2.5\n7,0,3.5\n\nReserves\nx,y,\n50,0,1.5\n';
  expect(await valuesOf(text, { column: 'x' })).toEqual([5, 6, 7]);
});

test('a bad row after a gap starts no table', async () => {
  expect(await valuesOf('x\n5\n6\n\ntimeout\n8\n', { skipInvalid: true })).toEqual([5, 6, 8]);
});

test.each(['T,M,T,M', 'EUR,USD,EUR,USD', '2022,2023,2022,2023'])(
  '%s may be a second level',
  async (level) => {
    const text = `line,Paid,,Due,\n,${level}\nfire,1.5,2,3,4\nlife,5.5,6,7,8\n`;
    await expectRefusal(readColumn(text, { column: 'Paid' }), 'invalid-option', 'above 2 columns');
    expect(await valuesOf(text, { column: `Due ${level.split(',')[1]}` })).toEqual([4, 8]);
  },
);

test('a second table is found far down a stream', async () => {
  const text = `k,x\n${'a,1\n'.repeat(3000)}\nReserves\nk,x\nb,9\n`;
  const values = await valuesOf(inChunks(new TextEncoder().encode(text), 100));
  expect(values).toEqual(Array(3000).fill(1));
});

test.each([
  'k,x\na,1\nb,2\n\nk,x\nc,3\n',
  'k,x\na,1\n\nb,2\n\nc,3\n',
  'lat,lon,height\n52.1,4.3,7\n\nday,x\n2021-03-01,1\n2021-03-02,2\n2021-03-03,3\n',
])('%j is one table', async (text) => {
  expect(await valuesOf(text)).toEqual([1, 2, 3]);
  expect(await codesOf(text)).not.toContain('table-ignored');
});

test.each(['\u2028', '\u2029', '\u0085', '\f', '\v', '\x1c'])(
  '%j in a cell starts no row',
  async (mark) => {
    const text = `x,note${mark}s\n5,a\n2,see${mark}900\n3,"b${mark}7"\n`;
    expect(await valuesOf(text)).toEqual([5, 2, 3]);
    expect(await valuesOf(inChunks(new TextEncoder().encode(text), 3))).toEqual([5, 2, 3]);
  },
);

test.each(['\u2028', '\u0085'])(
  '%j ends the lines of a text that has no other ends',
  async (mark) => {
    expect(await valuesOf(['x', 1, 2, ''].join(mark))).toEqual([1, 2]);
  },
);
