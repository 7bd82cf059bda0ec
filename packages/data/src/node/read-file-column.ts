import { stat } from 'node:fs';
import { promisify } from 'node:util';
import { ParetianError, type Control } from '@paretian/core';
import { FOLDER, type FileSource } from '../input/bytes.js';
import type { ReadOptions } from '../options.js';
import { readColumn, type Column } from '../read-column.js';
import { quote } from '../text.js';
import { chunksAt } from './chunks.js';
import { listFolder } from './folder.js';
import { slicesOf } from './slices.js';

const MAX_PATH_SHOWN = 300;

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file. Check the name and the folder',
  ENOTDIR: 'a part of that path is not a folder. Check the path',
  EISDIR: 'it is a folder without Parquet files. Name a file inside it',
  EACCES: 'permission is denied. Ask for read access, or use a copy',
  EPERM: 'permission is denied. Ask for read access, or use a copy',
  EBUSY: 'another program has locked it. Close it there, or use a copy',
};

/**
 * Streams one column of numbers from a file, from a folder of Parquet parts, or from standard
 * input if `path` is `-`.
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
  const file = path === '-' ? undefined : await promisify(stat)(path).catch(() => undefined);
  const chunks = bytesOf(path);
  if (file?.isFile()) return Object.assign(chunks, slicesOf(path, file.size));
  if (!file?.isDirectory()) return chunks;
  const folder = await listFolder(path).catch((cause: unknown) => {
    throw cause instanceof ParetianError ? cause : unreadable(path, cause);
  });
  return folder.parts.length > 0 ? Object.assign(chunks, { [FOLDER]: folder }) : chunks;
}

async function* bytesOf(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : chunksAt(path);
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

function unreadable(path: string, cause: unknown): ParetianError {
  const { code = 'an unknown error', path: failed = path } = cause as NodeJS.ErrnoException;
  const name = path === '-' ? 'standard input' : quote(failed, MAX_PATH_SHOWN);
  const reason = CAUSES[code] ?? `the system reports ${code}. Check the path`;
  return new ParetianError('invalid-option', `Cannot read ${name}: ${reason}.`, { cause });
}
