import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { expectRefusal, valuesOf } from '../helpers.js';

// Thrift's compact protocol: a value is its type and its bytes.
const varint = (n) => (n < 128 ? [n] : [128 | (n % 128), ...varint(Math.floor(n / 128))]);
const int = (n, type = 5) => [type, varint(n < 0 ? -2 * n - 1 : 2 * n)];
const long = (n) => int(n, 6);
const text = (name) => [8, [name.length, ...Buffer.from(name)]];
const list = (...items) => [9, [(items.length << 4) | items[0][0], ...items.flatMap((i) => i[1])]];
const struct = (fields) => {
  const given = Object.entries(fields).filter(([, value]) => value);
  const step = (at) => given[at][0] - (given[at - 1]?.[0] ?? 0);
  return [12, [...given.flatMap(([, [type, bytes]], at) => [(step(at) << 4) | type, ...bytes]), 0]];
};

const CODECS = {
  none: [0, (bytes) => bytes],
  snappy: [1, (bytes) => [bytes.length, (bytes.length - 1) << 2, ...bytes]],
  lz4: [
    7,
    (bytes) => [...(bytes.length < 15 ? [bytes.length << 4] : [0xf0, bytes.length - 15]), ...bytes],
  ],
};

/** A column of the doubles 5 and 7, with any of its counts changed. */
function parquet(changes = {}) {
  const sound = { rows: 2, groupRows: 2, values: 2, pageValues: 2, run: 2, children: 1, offset: 4 };
  const { codec = 'none', emptyDictionary, ...stated } = { ...sound, ...changes };
  const [codecId, pack] = CODECS[codec];
  const pageOf = (type, bytes, header) => [
    ...struct({ 1: int(type), 2: int(bytes.length), 3: int(pack(bytes).length), ...header })[1],
    ...pack(bytes),
  ];
  const levels = [...varint(2 * stated.run), 1];
  const doubles = new Uint8Array(Float64Array.of(5, 7).buffer);
  const pages = [
    ...(emptyDictionary ? pageOf(2, [], { 7: struct({ 1: int(0), 2: int(0) }) }) : []),
    ...pageOf(0, [levels.length, 0, 0, 0, ...levels, ...doubles], {
      5: struct({ 1: int(stated.pageValues), 2: int(0), 3: int(3), 4: int(3) }),
    }),
  ];
  const size = long(pages.length);
  const chunk = struct({
    ...{ 1: int(5), 2: list(int(0)), 3: list(text('x')), 4: int(codecId) },
    ...{ 5: long(stated.values), 6: size, 7: size, 9: stated.offset && long(stated.offset) },
  });
  const [, footer] = struct({
    1: int(1),
    2: list(
      struct({ 4: text('root'), 5: int(stated.children) }),
      struct({ 1: int(5), 3: int(1), 4: text('x') }),
    ),
    3: long(stated.rows),
    4: list(
      struct({ 1: list(struct({ 2: long(4), 3: chunk })), 2: size, 3: long(stated.groupRows) }),
    ),
  });
  const mark = Buffer.from('PAR1');
  return Uint8Array.from([...mark, ...pages, ...footer, footer.length, 0, 0, 0, ...mark]);
}

test.each(Object.keys(CODECS))('reads a sound file with the codec %s', async (codec) => {
  expect(await valuesOf(parquet({ codec }))).toEqual([5, 7]);
});

test('reads an empty dictionary packed with LZ4', async () => {
  expect(await valuesOf(parquet({ codec: 'lz4', emptyDictionary: true }))).toEqual([5, 7]);
});

test('counts the rows itself where the footer says 0', async () => {
  expect(await valuesOf(parquet({ rows: 0 }))).toEqual([5, 7]);
});

test.each([
  { offset: undefined },
  { offset: -4 },
  { rows: -2 },
  { rows: 3 },
  { groupRows: 2 ** 40 },
  { rows: 3, groupRows: 3 },
  { rows: 3, groupRows: 3, values: 3 },
  { pageValues: 1e9 },
  { run: 1e9 },
  { run: 1e9, codec: 'snappy' },
  { children: 2 },
  { children: 0 },
])('refuses a file with %o', (changes) =>
  expectRefusal(readColumn(parquet(changes)), 'invalid-data', 'The Parquet file is damaged'),
);

test('refuses too many rows by the footer, unless only some of them are chosen', async () => {
  const file = parquet({ rows: 2e8, groupRows: 2e8, values: 2e8 });
  await expectRefusal(readColumn(file), 'limit-exceeded', 'has 200,000,000 rows');
  // This one is read, and so found to lack its rows.
  await expectRefusal(readColumn(file, { where: ['x=5'] }), 'invalid-data', 'is damaged');
});
