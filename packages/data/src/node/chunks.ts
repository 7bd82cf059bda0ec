import { close, open, read } from 'node:fs';
import { promisify } from 'node:util';

const CHUNK_SIZE = 64 * 1024;

/** The bytes of a file in turn. Node's streams take longer to load than a small file to read. */
export async function* chunksAt(path: string): AsyncGenerator<Uint8Array> {
  const descriptor = await promisify(open)(path, 'r');
  const readInto = promisify(read);
  try {
    while (true) {
      const chunk = Buffer.allocUnsafeSlow(CHUNK_SIZE);
      const { bytesRead } = await readInto(descriptor, chunk, 0, CHUNK_SIZE, null);
      if (bytesRead === 0) return;
      // A short read is copied, so that whoever keeps it does not hold the whole room.
      yield bytesRead === CHUNK_SIZE ? chunk : Buffer.from(chunk.subarray(0, bytesRead));
    }
  } finally {
    await promisify(close)(descriptor);
  }
}
