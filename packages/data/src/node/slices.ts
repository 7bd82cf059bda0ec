import { open } from 'node:fs/promises';
import type { BlobLike } from '../input/bytes.js';

/** Lets Parquet read only the parts that it needs. */
export function slicesOf(path: string, size: number): BlobLike {
  async function read(start: number, end: number) {
    const handle = await open(path);
    try {
      const bytes = new Uint8Array(Math.min(end, size) - start);
      const { bytesRead } = await handle.read(bytes, 0, bytes.length, start);
      return bytesRead === bytes.length ? bytes.buffer : bytes.buffer.slice(0, bytesRead);
    } finally {
      await handle.close();
    }
  }
  return { size, slice: (start, end) => ({ arrayBuffer: () => read(start, end) }) };
}
