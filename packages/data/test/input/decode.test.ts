import { expect, test } from 'vitest';
import { readColumn } from '../../src/index.js';
import { codesOf, expectRefusal, inChunks, valuesOf } from '../helpers.js';

const TEXT = 'Schäden €\r\n1.5\r\n2\r\n';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('reads %s, a byte at a time', async (_, bytes) => {
  expect(await readColumn(inChunks(bytes, 1))).toMatchObject({
    name: 'Schäden €',
    values: Float64Array.of(1.5, 2),
  });
});

test('says when it guesses a code page, and takes another', async () => {
  const bytes = Buffer.from('\xf6\xe5\xed\xe0\n1\n', 'latin1');
  expect(await codesOf(bytes)).toEqual(['encoding-guessed']);
  expect(await readColumn(bytes, { encoding: 'windows-1251' })).toMatchObject({
    name: 'цена',
    warnings: [],
  });
});

test('a code page may first show far into the file', async () => {
  const bytes = Buffer.from(`x\n${'1000.5\n'.repeat(10_000)}2\xa0000.5\n`, 'latin1');
  expect((await valuesOf(bytes)).at(-1)).toBe(2000.5);
});

test.each([0, 1, 2, 3, 4, 5])(
  'a character or a line end may straddle two blocks (shift %d)',
  async (shift) => {
    const bytes = Buffer.from(`x${'y'.repeat(shift)}\r\n${'€7\r\n'.repeat(12_000)}`);
    const { values, warnings } = await readColumn(bytes);
    expect([values.length, warnings]).toEqual([12_000, []]);
  },
);

test.each([
  ['PK\x03\x04', 'workbook is damaged'],
  ['\xd0\xcf\x11\xe0', 'xls'],
  ['PAR1\x15\x04', 'Parquet'],
  ['\x1f\x8b\x08', 'gzip'],
  ['<html><table>', 'HTML'],
  ['a long name\n1\n2\0\n', 'binary'],
])('names the format of %j', (start, format) =>
  expectRefusal(readColumn(Buffer.from(start, 'latin1')), 'invalid-data', format),
);

test('refuses an endless line, and closes the stream', async () => {
  let closed = false;
  async function* endless() {
    try {
      while (true) yield Buffer.alloc(1 << 20, '1');
    } finally {
      closed = true;
    }
  }
  await expectRefusal(readColumn(endless()), 'limit-exceeded', 'Line 1');
  expect(closed).toBe(true);
});
