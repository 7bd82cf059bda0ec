import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { ParetianError, type Control } from '@paretian/core';
import type { BlobLike, FileSource } from '../input/bytes.js';
import type { ReadOptions } from '../options.js';
import { readColumn, type Column } from '../read-column.js';
import { quote } from '../text.js';

const MAX_PATH_SHOWN = 300;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the name and the folder',
  ENOTDIR: 'a part of that path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file inside it',
  EACCES: 'permission is denied. Ask for read access, or use a copy',
  EPERM: 'permission is denied. Ask for read access, or use a copy',
  EBUSY: 'another program has locked it. Close it there, or use a copy',
};

/**
 * Streams one column of numbers from a file, or from standard input if `path` is `-`.
 *
 * @throws `invalid-option` if the file cannot be opened, and whatever `readColumn` throws.
 * @example
 * ```ts
 * import { readFileColumn } from '@paretian/data/node';
 *
 * const { values } = await readFileColumn('claims.csv', { column: 'loss' });
 * ```
 */
export async function readFileColumn(
  path: string,
  options?: ReadOptions,
  control: Control = {},
): Promise<Column> {
  return readColumn(await sourceAt(path), options, control);
}

export async function sourceAt(path: string): Promise<FileSource> {
  // A file that cannot be opened is reported when it is read.
  const file = path === '-' ? undefined : await stat(path).catch(() => undefined);
  const chunks = bytesOf(path);
  return file?.isFile() ? Object.assign(chunks, slicesOf(path, file.size)) : chunks;
}

/** Lets Parquet read only the parts that it needs. */
function slicesOf(path: string, size: number): BlobLike {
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

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (cause) {
    const { code = 'an unknown error' } = cause as NodeJS.ErrnoException;
    const name = path === '-' ? 'standard input' : quote(path, MAX_PATH_SHOWN);
    const reason = CAUSES[code] ?? `the system reports ${code}. Check the path`;
    throw new ParetianError('invalid-option', `Cannot read ${name}: ${reason}.`, { cause });
  }
}
