// Runs of repeated or bit-packed values (parquet-format, "Encodings"), which hold the levels that
// mark missing values and the places of values in a dictionary.
import { readVarInt } from 'hyparquet/src/thrift.js';
import { checkCount } from './checks.js';

/** Writers pad the last run of a page, some to a block of hundreds of values. */
const MAX_PADDING = 65_536;

/** Reads runs a part at a time, since DuckDB puts many millions of values in one page. */
export class Runs {
  private readonly reader: { view: DataView; offset: number };
  private left = 0;
  /** The value of a repeated run, and -1 within a packed one. */
  private repeated = 0;
  private bit = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly width: number,
    private readonly count: number,
  ) {
    this.reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
    if (width === 0) this.left = count;
  }

  /** Passes over the next `count` values, if they are one run of `value`. */
  skips(value: number, count: number): boolean {
    if (this.left === 0) this.startRun();
    if (this.repeated !== value || this.left < count) return false;
    this.left -= count;
    return true;
  }

  take(count: number): Int32Array {
    const values = new Int32Array(count);
    for (let at = 0; at < count;) {
      if (this.left === 0) this.startRun();
      const end = Math.min(count, at + this.left);
      if (this.repeated >= 0) values.fill(this.repeated, at, end);
      else this.unpack(values, at, end);
      this.left -= end - at;
      at = end;
    }
    return values;
  }

  private startRun(): void {
    const { reader, width } = this;
    const header = readVarInt(reader);
    const [isPacked, size] = [header & 1, header >>> 1];
    this.left = checkCount(isPacked ? 8 * size : size, this.count + MAX_PADDING);
    if (isPacked) {
      this.repeated = -1;
      this.bit = 8 * reader.offset;
      reader.offset += size * width;
      return;
    }
    let value = 0;
    for (let shift = 0; shift < width; shift += 8) {
      value += reader.view.getUint8(reader.offset++) * 2 ** shift;
    }
    this.repeated = checkCount(value, 2 ** 31 - 1);
  }

  private unpack(values: Int32Array, from: number, to: number): void {
    const { bytes, width } = this;
    let byte = Math.floor(this.bit / 8);
    let used = this.bit % 8;
    this.bit = checkCount(this.bit + (to - from) * width, 8 * bytes.length);
    const mask = -1 >>> (32 - width);
    for (let at = from; at < to; at++) {
      let value = bytes[byte] >>> used;
      for (let known = 8 - used, next = byte; known < width; known += 8) {
        value |= bytes[++next] << known;
      }
      values[at] = value & mask;
      byte += (used + width) >>> 3;
      used = (used + width) & 7;
    }
  }
}
