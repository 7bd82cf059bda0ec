import { close, open, read } from 'node:fs';
import { promisify } from 'node:util';

const CHUNK_SIZE = 1024 * 1024;

/**
 * The bytes of a file in turn, always in the same buffer, since fresh memory costs more than the
 * reading. Node's streams take longer to load than a small file to read.
 */
export async function* chunksAt(path: string): AsyncGenerator<Uint8Array> {
  const descriptor = await promisify(open)(path, 'r');
  const readInto = promisify(read);
  try {
    const chunk = Buffer.allocUnsafeSlow(CHUNK_SIZE);
    while (true) {
      const { bytesRead } = await readInto(descriptor, chunk, 0, CHUNK_SIZE, null);
      if (bytesRead === 0) return;
      yield chunk.subarray(0, bytesRead);
    }
  } finally {
    await promisify(close)(descriptor);
  }
}
