import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { inspectFile, readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, inChunks, valuesOf } from '../helpers.js';

function workbook(sheets, { book = '', after = '', ...options } = {}) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook>${each((name, i) => `<sheet name="${name}" r:id="r${i}"/>`)}${book}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="a/worksheet" Target="${i}.xml"/>`)}</Relationships>`,
  };
  names.forEach(
    (name, i) => (parts[`xl/${i}.xml`] = `<x:sheetData>${sheets[name]}</x:sheetData>${after}`),
  );
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([k, xml]) => [k, strToU8(xml)])),
    options,
  );
}
const rows = (values) => values.map((v) => `<x:row><x:c><x:v>${v}</x:v></x:c></x:row>`).join('');

test('reads a Blob, an ArrayBuffer and gzip that comes a byte at a time', async () => {
  const packed = gzipSync('x\n5\n7\n');
  for (const source of [new Blob([packed]), new Uint8Array(packed).buffer, inChunks(packed, 1)]) {
    expect(await valuesOf(source)).toEqual([5, 7]);
  }
});

test('reads gzip files joined end to end', async () => {
  expect(await valuesOf(Buffer.concat([gzipSync('x\n5\n'), gzipSync('7\n')]))).toEqual([5, 7]);
});

test('refuses gzip that is cut short or has a wrong checksum', async () => {
  const packed = gzipSync('x\n5\n7\n');
  await expectRefusal(readColumn(packed.subarray(0, -9)), 'invalid-data', 'cut short');
  packed[packed.length - 6] ^= 1;
  await expectRefusal(readColumn(packed), 'invalid-data', 'damaged');
});

test('refuses gzip that unpacks out of all proportion', () =>
  expectRefusal(readColumn(gzipSync(Buffer.alloc(25e6, '1'))), 'limit-exceeded', '500 times'));

test('reads a sheet of many blocks, with prefixed tags and no cell references', async () => {
  const values = Array.from({ length: 9000 }, (_, i) => ((i * 37) % 1001) / 8);
  expect(await valuesOf(workbook({ Long: rows(values) }))).toEqual(values);
});

test('refuses a workbook that unpacks out of all proportion', async () => {
  const zip = workbook({ A: ' '.repeat(20_000_001) });
  await expectRefusal(readColumn(zip), 'limit-exceeded', 'unpacks');
});

const zipOf = (...names) =>
  zipSync(Object.fromEntries(names.map((name) => [name, strToU8('x\n5\n7\n')])));

test('reads a zip file of one table, and names several', async () => {
  expect(await valuesOf(zipOf('d/a.csv', '__MACOSX/d/._a.csv', 'README.txt'))).toEqual([5, 7]);
  await expectRefusal(readColumn(zipOf('a.csv', 'b.txt')), 'invalid-data', '"a.csv"', '"b.txt"');
  await expectRefusal(readColumn(zipOf('mimetype', 'content.xml')), 'invalid-data', 'neither');
});

test('verifies every member of a gzip file, however it is cut up or padded', async () => {
  const members = ['x\n5\n', '', '7\n', ''].map((text) => gzipSync(text));
  const packed = Buffer.concat(members);
  for (const size of [1, 7, 1000]) {
    expect(await valuesOf(inChunks(packed, size))).toEqual([5, 7]);
    expect(await valuesOf(inChunks(Buffer.concat([packed, Buffer.alloc(99)]), size))).toEqual([
      5, 7,
    ]);
  }
  for (const kept of [2, 10, 15, 21]) {
    const cut = Buffer.concat([members[0], members[2].subarray(0, kept)]);
    await expectRefusal(readColumn(cut), 'invalid-data', 'cut short');
  }
  packed[members[0].length - 6] ^= 1;
  await expectRefusal(readColumn(packed), 'invalid-data', 'checksum');
});

const textRow = (...cells) =>
  `<x:row>${cells.map((cell) => `<x:c t="str"><x:v>${cell}</x:v></x:c>`).join('')}</x:row>`;

test('refuses the zeros of formulas that were never calculated', async () => {
  const formula = (result) => `<x:row><x:c><x:f>A1*2</x:f><x:v>${result}</x:v></x:c></x:row>`;
  const pending = { book: '<calcPr fullCalcOnLoad="1"/>' };
  const sheet = rows([5, 7]) + formula(0) + rows([2]);
  await expectRefusal(
    readColumn(workbook({ A: sheet }, pending)),
    'invalid-data',
    'row 3',
    'calculated',
  );
  expect(await valuesOf(workbook({ A: sheet }))).toEqual([5, 7, 0, 2]);
  expect(await valuesOf(workbook({ A: sheet + formula(9) }, pending))).toEqual([5, 7, 0, 2, 9]);
});

test('reads the escapes in a heading', async () => {
  const book = workbook({ A: textRow('net_x0020_loss_x005F_x0041__x000D_') + rows([5, 7]) });
  expect((await readColumn(book)).name).toBe('net loss_x0041_');
});

test('lists the sheets, and the columns once the sheet is clear', async () => {
  const file = new Blob([workbook({ A: rows([5, 7]), B: rows([6, 8]) })]);
  expect(await inspectFile(file)).toEqual({ format: 'xlsx', sheets: ['A', 'B'], columns: [] });
  expect((await inspectFile(file, { sheet: 2 })).sheet).toBe('B');
  await expect(inspectFile(file, { column: 1 })).rejects.toThrow('no option "column"');
  expect((await inspectFile(file, { sheet: 'b' })).columns).toEqual([
    { name: 'column 1', position: 1, plausible: true },
  ]);
});

test('tells the plausible columns from the labels', async () => {
  const { columns } = await inspectFile('id,name,paid,reserved\n1,a,5.5,2\n2,b,7,3\n');
  expect(columns.map(({ plausible }) => plausible)).toEqual([false, false, true, true]);
});

test('says so when it takes 1.234 for a decimal without proof', async () => {
  expect(await codesOf('x\n1.234\n12.500\n')).toEqual(['decimal-assumed']);
  expect(await codesOf('x\n1.234\n0.500\n')).toEqual([]);
});

test('messages speak of the rows of a sheet', async () => {
  const text = (cell) => `<x:row><x:c t="str"><x:v>${cell}</x:v></x:c></x:row>`;
  const around = (cell) => workbook({ A: rows([5, 7]) + text(cell) + rows([2]) });
  await expectRefusal(readColumn(around('?')), 'invalid-data', 'On row 3');
  const said = JSON.stringify(await readColumn(around('NA')));
  expect(said).toContain('so row 1 is read as data');
  expect(said).toContain('(row 3)');
});

test('refuses a workbook in which damage has changed a number', async () => {
  const zip = Buffer.from(workbook({ A: rows([1234, 7]) }, { level: 0 }));
  expect(await valuesOf(zip)).toEqual([1234, 7]);
  zip.write('9', zip.indexOf('1234'));
  await expectRefusal(readColumn(zip), 'invalid-data', 'checksum');
});

test('reads across a gap of many rows in a sheet', async () => {
  const row = (at, value) => `<x:row r="${at}"><x:c><x:v>${value}</x:v></x:c></x:row>`;
  const column = await readColumn(workbook({ A: row(1, 5) + row(2, 7) + row(3503, 2) }));
  expect([[...column.values], column.rowsSkipped]).toEqual([[5, 7, 2], 3500]);
});

test('names a column by a merged heading and the one under it', async () => {
  const numbers = (n) =>
    `<x:row>${[1, 2, 3, 4].map((k) => `<x:c><x:v>${n * k}</x:v></x:c>`).join('')}</x:row>`;
  const headings = textRow('Quotes') + textRow('Bid', '', 'Ask') + textRow('X', 'Y', 'X', 'Y');
  const merges = ['A1:D1', 'A2:B2', 'C2:D2'].map((ref) => `<x:mergeCell ref="${ref}"/>`).join('');
  const book = workbook({ A: headings + numbers(5) + numbers(7) }, { after: merges });
  expect(await valuesOf(book, { column: 'Ask Y' })).toEqual([20, 28]);
  await expect(readColumn(book, { column: 'Bid' })).rejects.toThrow('Bid Y');
});
