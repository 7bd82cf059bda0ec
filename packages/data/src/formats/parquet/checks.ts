// The Parquet library trusts every count that a file states, so one wrong byte can make it fill the
// memory or never end. These checks of the pages (parquet-format, "Encodings") come before it.
import { readVarInt } from 'hyparquet/src/thrift.js';

/** Writers pad the last run of a page, some to a block of hundreds of values. */
const MAX_PADDING = 65_536;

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
