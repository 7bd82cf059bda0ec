import { ParetianError } from '@paretian/core';
import { MAX_UNPACKED_BYTES } from '../limits.js';
import { checkUnpacked, damaged } from './damage.js';

const NAME = 'The gzip file';
/** Small, so that what has gone in stays close to what has come out. */
const FEED_SIZE = 16_384;

/** Unpacks a stream with the platform's own zlib, which also verifies the checksum. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const reader = (readable as ReadableStream<Uint8Array>).getReader();
  let packed = 0;
  let unpacked = 0;
  let sourceError: unknown;

  async function feed() {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length; at += FEED_SIZE) {
        const part = new Uint8Array(chunk.subarray(at, at + FEED_SIZE));
        packed += part.length;
        await writer.write(part);
      }
    }
    await writer.close();
  }
  feed().catch(async (error: unknown) => {
    sourceError = error;
    await writer.abort(error).catch(ignore);
  });

  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      unpacked += next.value.length;
      checkUnpacked(NAME, packed, unpacked, MAX_UNPACKED_BYTES);
      yield next.value;
    }
  } catch (error) {
    throw damaged(NAME, sourceError instanceof ParetianError ? sourceError : error);
  } finally {
    await reader.cancel().catch(ignore);
  }
}

/** A stream that has already failed fails again when it is closed. */
const ignore = () => undefined;
