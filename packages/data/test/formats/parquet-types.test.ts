import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { columnOf, openPart } from '../../src/formats/parquet/parts.js';
import { readColumn, readGroups } from '../../src/index.js';
import { readFileColumn, scanFileColumn } from '../../src/node/index.js';
import { expectRefusal, valuesOf } from '../helpers.js';

const pathOf = (name) => new URL(`../fixtures/${name}`, import.meta.url);
const bytesOf = (name) => readFileSync(pathOf(`${name}.parquet`));

async function cellsOf(file, name) {
  const part = await openPart({ blob: new Blob([bytesOf(file)]) });
  const cells = [];
  for await (const block of columnOf([part], name, 0)) cells.push(...Array.from(block));
  return cells;
}

const starts = JSON.parse(readFileSync(pathOf('periods.json'), 'utf8'));
test.each(Object.keys(starts))('a period of %s starts when pandas says', async (name) => {
  const cells = await cellsOf('periods', name);
  expect(cells.map(Date.parse)).toEqual(starts[name].map((start) => Date.parse(`${start}Z`)));
});

test.each([
  ['times', 'timestamp-ms', '1970-01-01T00:00:00.001Z', '1969-12-31T23:59:59.999Z'],
  ['times', 'timestamp-us', '1970-01-01T00:00:00.000001Z', '1969-12-31T23:59:59.999999Z'],
  ['times', 'timestamp-ns', '1970-01-01T00:00:00.000000001Z', '1969-12-31T23:59:59.999999999Z'],
  ['int96', 'int96', '1970-01-01T00:00:00.000000001Z', '1969-12-31T23:59:59.999999999Z'],
  ['times', 'date', '1970-01-02', '1969-12-31'],
  ['times', 'time-ms', '00:00:00.001', '01:02:03'],
  ['times', 'time-us', '00:00:00.000001', '01:02:03'],
  ['times', 'time-ns', '00:00:00.000000001', '01:02:03'],
])('keeps every digit in %s of %s', async (file, name, ...expected) => {
  expect(await cellsOf(file, name)).toEqual([...expected, null]);
});

test('orders by a date and a time, beside an interval and a list', async () => {
  expect(await valuesOf(bytesOf('interval'))).toEqual([3, 1.5, 0]);
  await expectRefusal(readColumn(bytesOf('interval'), { column: 'wait' }), 'invalid-data', 'wait');
});

test.each(['pages-1', 'pages-2'])('reads %s across pages, row groups and gaps', async (file) => {
  const rows = Array.from({ length: 3000 }, (_, i) => i);
  const expected = rows.filter((i) => i % 11 && i % 7).map((i) => (i % 50) / 4);
  for (const dateOrder of [undefined, 'ignore'] as const) {
    const { values, rowsSkipped } = await readColumn(bytesOf(file), { dateOrder });
    expect([[...values], rowsSkipped]).toEqual([expected, 3000 - expected.length]);
  }
});

function folder(files) {
  const root = mkdtempSync(join(tmpdir(), 'parts-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, part] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    if (part) copyFileSync(pathOf(`part-${part}.parquet`), join(root, name));
    else writeFileSync(join(root, name), '');
  }
  return root;
}

test('reads a folder in the natural order of its names, held or streamed', async () => {
  const root = folder({ 'part-10.parquet': 'a', 'part-2': 'b', _SUCCESS: '', '.part-2.crc': '' });
  const { values, warnings } = await readFileColumn(root);
  expect([[...values], warnings]).toEqual([[2, 5.5, 7], []]);
  const streamed = [];
  await scanFileColumn(root, { onValues: (block) => streamed.push(...block) });
  expect(streamed).toEqual([2, 5.5, 7]);
});

test('takes key=value folders for columns', async () => {
  const root = folder({ 'limit=10/x.parquet': 'a', 'limit=9%2E5/x.parquet': 'b' });
  expect([...(await readFileColumn(root, { column: 'limit' })).values]).toEqual([9.5, 10, 10]);
});

test.each([
  [
    { 'a.parquet': 'a', 'b.parquet': 'other' },
    '"loss" is DOUBLE in "a.parquet", but absent in "b.parquet"',
  ],
  [{ 'a.parquet': 'a', 'b.parquet': '' }, '"b.parquet" is damaged'],
  [{ 'a.parquet': 'a', '_delta_log/0.json': '' }, 'deleted rows'],
])('refuses the folder %o', (files, phrase) =>
  expectRefusal(readFileColumn(folder(files)), 'invalid-data', phrase),
);

test('stored numbers are grouped by date, and matched against codes, as their text is', async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => i).filter((i) => i % 11 && i % 7);
  const { groups } = await readGroups(bytesOf('pages-1'), { by: 'year' });
  const in2024 = rows.filter((i) => new Date(Date.UTC(2020, 0, 1 + i)).getUTCFullYear() === 2024);
  expect([...groups[4].column.values]).toEqual(in2024.map((i) => (i % 50) / 4));
  expect(await valuesOf(bytesOf('pages-1'), { missing: ['0.25'] })).toEqual(
    rows.filter((i) => i % 50 !== 1).map((i) => (i % 50) / 4),
  );
});
