import { expect, test } from 'vitest';
import { parseDate } from '../src/cells/date.js';
import { readColumn, scanColumn } from '../src/index.js';

const long = ['loss', '-999', ...Array.from({ length: 20_000 }, (_, i) => i + 0.5), 'NA', '1'].join(
  '\n',
);
const bytes = new TextEncoder().encode(long);
const dated = (dates) => ['date,x', ...dates.map((date, i) => `${date},${i}.5`)].join('\n');
const inOrder = (text, options) => scanColumn(text, { ...options, ordered: true, onValues() {} });

test('a scan hands over in blocks what a reading holds', async () => {
  const blocks = [];
  const scanned = await scanColumn(long, { onValues: (block) => blocks.push([...block]) });
  const { values, warnings, rowsSkipped } = await readColumn(long);
  expect(blocks.length).toBeGreaterThan(2);
  expect(blocks.flat()).toEqual([...values]);
  expect(scanned).toMatchObject({ n: values.length, warnings, rowsSkipped });
});

test.each([
  [['2024-01-01', '2024-01-01', '2024-01-02']],
  [['30/12/99', '31/12/99', '01/01/00']],
  [['01/31/2024', '02/01/2024', '02/02/2024']],
])('%j run oldest first, and not when reversed', async (dates) => {
  expect((await inOrder(dated(dates))).n).toBe(3);
  await expect(inOrder(dated(dates.toReversed()))).rejects.toThrow('do not run oldest first');
});

test('an order that depends on the reading of the dates is asked for', async () => {
  const text = dated(['02/01/2024', '01/02/2024', '03/02/2024']);
  await expect(inOrder(text)).rejects.toThrow("Pass dateOrder 'day-first'");
  expect((await inOrder(text, { dateOrder: 'day-first' })).n).toBe(3);
});

test('a decimal comma that shows late is refused', async () => {
  const text = ['x;y', ...Array(9000).fill('a;1,234'), 'a;1,5'].join('\n');
  await expect(inOrder(text)).rejects.toThrow("Pass decimal 'comma'");
});

async function* stream() {
  yield* [bytes.subarray(0, 70_000), bytes.subarray(70_000)];
}

test.each([
  ['text', () => long],
  ['bytes', () => bytes],
  ['a stream', stream],
])('the reading of %s can be followed and stopped', async (_, source) => {
  const seen = [];
  const size = bytes.length;
  await readColumn(source(), {}, { size, onProgress: (progress) => seen.push(progress) });
  expect(seen[0].done).toBeLessThan(size);
  expect(seen.at(-1)).toEqual({ done: size, total: size });

  const stop = new AbortController();
  const control = { size, signal: stop.signal, onProgress: () => stop.abort(new Error('Enough')) };
  await expect(readColumn(source(), {}, control)).rejects.toThrow('Enough');
});

test.each(['2024-02-29T13:05:09', '2024-02-29 13:05:09Z', '2024-02-29T13:05:09.25Z'])(
  'the quick reading of %s agrees with the general one',
  (text) => expect(parseDate(text)).toEqual(parseDate(text.replaceAll('-', '/'))),
);

test('a decimal comma is taken while no block has been handed over', async () => {
  const values = [];
  await scanColumn('x;y\n1,5;1,234\n2,5;2,500\n', {
    column: 'y',
    onValues: (v) => values.push(...v),
  });
  expect(values).toEqual([1.234, 2.5]);
});
