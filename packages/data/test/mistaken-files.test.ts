import { describe, expect, it } from 'vitest';
import { readAligned, readColumn } from '../src/index.js';

const VALUES = '\n1.5\n2.25\n3.5\n0.75\n';
const codesOf = async (text: string, options = {}) =>
  (await readColumn(text, options)).warnings.map(({ code }) => code);

describe('a first line above numbers', () => {
  it.each(['1.2o', 'O.5', 'l.25', '12x', '1o5', '-0.3s', '1,2o'])(
    'is doubted if it is %s',
    async (cell) => {
      const text = `"${cell}"${VALUES}`;
      expect(await codesOf(text)).toContain('mistyped-header');
      expect(await codesOf(text, { header: 'yes' })).toEqual([]);
    },
  );

  it.each(['1m', '10y', '2.5y', 'p99', 'O3', 'PM2.5', '95th', '2024H1', 'loss'])(
    'is a name if it is %s',
    async (cell) => {
      expect(await codesOf(cell + VALUES)).toEqual([]);
    },
  );

  it('is refused as a bad value if it has a doubled point', async () => {
    await expect(readColumn(`1..2${VALUES}`)).rejects.toThrow('"1..2"');
  });
});

it.each([
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'a PNG image'],
  ['\xff\xd8\xff\xe0\0\x10JFIF\0', 'a JPEG image'],
  ['GIF89a\x01\0\x01\0', 'a GIF image'],
  ['RIFF\x24\0\0\0WEBPVP8 ', 'a WebP image'],
  ['%PDF-1.7\n', 'a PDF file'],
  ['\x01\x02\x03\0\0\0\0\x08', 'binary or damaged'],
])('names a file that starts with %j', async (start, name) => {
  await expect(readColumn(Buffer.from(start, 'latin1'))).rejects.toThrow(name);
});

it('reads a heading that starts as an image does', async () => {
  expect(await codesOf(`BMI of adults${VALUES}`)).toEqual([]);
});

it('calls the columns of no portfolio series', async () => {
  const read = readAligned('rain,flow\n1,2\n3,4\n', { columns: ['rain', 'flaw'] });
  await expect(read).rejects.toThrow('There is no series "flaw"');
});
