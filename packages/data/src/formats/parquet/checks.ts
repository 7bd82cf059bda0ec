// The Parquet library trusts every count that a file states, so one wrong byte can make it fill the
// memory or never end. These checks of the pages (parquet-format, "Encodings") come before it.
import { readVarInt } from 'hyparquet/src/thrift.js';

/** Writers pad the last run of a page, some to a block of hundreds of values. */
const MAX_PADDING = 65_536;

/** Checks an unpacked page, which starts with runs of each of these widths in bits. */
export function checkPage(page: Uint8Array, widths: number[], count: number, encoding: string) {
  let rest = page;
  for (const width of widths) {
    if (rest.length < 4) return;
    const length = new DataView(rest.buffer, rest.byteOffset).getUint32(0, true);
    checkRuns(rest.subarray(4), width, count, length);
    rest = rest.subarray(4 + length);
  }
  if (/DICTIONARY|RLE/.test(encoding) && rest[0] > 0) {
    checkRuns(rest.subarray(1), checkCount(rest[0], 32), count, rest.length - 1);
  }
}

/** Walks runs of repeated or bit-packed values, without unpacking them. */
export function checkRuns(bytes: Uint8Array, width: number, count: number, length: number): void {
  checkCount(length, bytes.length);
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, length), offset: 0 };
  for (let seen = 0; seen < count && reader.offset < length;) {
    const header = readVarInt(reader);
    const [isPacked, size] = [header & 1, header >>> 1];
    seen += checkCount(isPacked ? 8 * size : size, count + MAX_PADDING);
    reader.offset += isPacked ? size * width : Math.ceil(width / 8);
  }
}

/** Returns a count that the file states, if it is a whole number from 0 to `most`. */
export function checkCount(count: unknown, most: number): number {
  const value = typeof count === 'bigint' ? Number(count) : count;
  if (typeof value === 'number' && Number.isInteger(value) && value >= 0 && value <= most)
    return value;
  throw new Error('its counts and sizes do not agree');
}
