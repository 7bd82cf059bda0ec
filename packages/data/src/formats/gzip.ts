import { Gunzip } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../limits.js';
import { Checksum } from './checksum.js';
import { checkUnpacked, damaged } from './damage.js';

const NAME = 'The gzip file';
/** Small, so that what has gone in stays close to what has come out. */
const FEED_SIZE = 16_384;
/** Enough to look back over a feed and the longest header, to the trailer before them. */
const RECENT_SIZE = 1 << 17;
const TRAILER_SIZE = 8;

/** Unpacks all members of a stream (RFC 1952), where `DecompressionStream` allows only one. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const members = new Members();
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += FEED_SIZE) {
        yield* members.push(new Uint8Array(chunk.subarray(at, at + FEED_SIZE)));
      }
    }
    yield* members.push(new Uint8Array(0), true);
  } catch (error) {
    throw damaged(NAME, error);
  }
}

/** fflate finds the members, but does not verify their trailers. */
class Members {
  private readonly output: Uint8Array[] = [];
  private readonly recent = new Uint8Array(RECENT_SIZE);
  private packed = 0;
  private unpacked = 0;
  /** Where the last byte that is not zero ends. Zeros may pad a file. */
  private filled = 0;
  private isPadding = false;
  private sum = new Checksum();
  private readonly inflater = new Gunzip((bytes) => {
    this.unpacked += bytes.length;
    checkUnpacked(NAME, this.packed, this.unpacked, MAX_UNPACKED_BYTES);
    this.sum.add(bytes);
    if (bytes.length > 0) this.output.push(bytes);
  });

  constructor() {
    this.inflater.onmember = (start) => {
      if (!this.hasTrailer(start)) throw new Error('a checksum does not match');
      this.sum = new Checksum();
    };
  }

  push(bytes: Uint8Array, isLast = false): Uint8Array[] {
    if (this.isPadding) {
      if (bytes.some(Boolean)) throw new Error('other data follow its end');
      return [];
    }
    const at = this.packed % RECENT_SIZE;
    this.recent.set(bytes.subarray(0, RECENT_SIZE - at), at);
    this.recent.set(bytes.subarray(RECENT_SIZE - at));
    const last = bytes.findLastIndex((byte) => byte !== 0);
    if (last >= 0) this.filled = this.packed + last + 1;
    this.packed += bytes.length;
    try {
      this.inflater.push(bytes, isLast);
    } catch (error) {
      if (!this.isComplete()) throw error;
      this.isPadding = true;
    }
    if (isLast && !this.isComplete()) throw new Error('a checksum is absent or does not match');
    return this.output.splice(0);
  }

  private isComplete(): boolean {
    // An empty member ends in a zero byte and a trailer of zeros.
    const last = Math.min(this.packed, this.filled + TRAILER_SIZE + 2);
    for (let end = this.filled; end <= last; end++) if (this.hasTrailer(end)) return true;
    return false;
  }

  private hasTrailer(end: number): boolean {
    const { crc, length } = this.sum;
    return [crc, length].every((word, k) =>
      [0, 1, 2, 3].every(
        (byte) =>
          this.recent[(end - TRAILER_SIZE + 4 * k + byte) % RECENT_SIZE] ===
          ((word >>> (8 * byte)) & 255),
      ),
    );
  }
}
