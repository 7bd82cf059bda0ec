import {
  accessSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  type BigIntStats,
} from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { ParetianError } from '@paretian/core';
import { interruptible } from './interrupt.js';
import { standardOutput } from './process-io.js';
import { streamToOutput } from './stream.js';

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'it is a file, not a folder',
  EFBIG: 'it would exceed the limit on the size of a file',
  EISDIR: 'it is a folder',
  ELOOP: 'its links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is a file',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
};

/** Makes a folder if need be, and refuses one that cannot be written to. */
export function prepareFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
    accessSync(path, constants.W_OK);
  } catch (error) {
    throw refusal(path, error);
  }
}

/** Refuses a path that cannot be written, or that leads to the input (`-` for standard input). */
export function checkOutputFile(path: string, input?: string): void {
  if (path === '' || path === '-') throw refusalFor(path, 'it must be the name of a file');
  try {
    const existing = statOf(path);
    if (existing?.isDirectory()) throw refusalFor(path, 'it is a folder');
    if (existing?.isFile() && input !== undefined && isSame(existing, input === '-' ? 0 : input)) {
      throw refusalFor(path, 'it is the input file');
    }
    if (existing && isSame(existing, 1)) return;
    if (existing) accessSync(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    accessSync(dirname(followLinks(path)), constants.W_OK);
  } catch (error) {
    throw refusal(path, error);
  }
}

/**
 * Replaces a file in one step, once the whole text is on the disk, and keeps its mode, its owner
 * and any symbolic link to it. A pipe or a device is written as the pieces come.
 */
export async function writeOutputFile(path: string, text: string | Iterable<string>) {
  const pieces = typeof text === 'string' ? [text] : text;
  try {
    const existing = statOf(path);
    if (existing && isSame(existing, 1)) await streamToOutput(standardOutput(), pieces);
    else if (existing && !existing.isFile()) await writeFile(path, pieces);
    else await replace(followLinks(path), pieces);
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw refusal(path, error);
  }
}

async function replace(path: string, pieces: Iterable<string>): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  await interruptible(async (signal) => {
    // The library takes no stream, and overlooks a partial write, so its draft is filled here.
    const fill = (draft: string) => writeFile(draft, pieces, { signal });
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- it is awaited, despite its type
    await writeFileAtomic(path, '', { tmpfileCreated: fill }).catch((error: unknown) => {
      signal.throwIfAborted();
      throw error;
    });
  });
}

/** Unlike `realpath`, also follows a link to a file that is yet to be made. */
function followLinks(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

const statOf = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false });

/** Whether a path or a descriptor leads to the file. */
function isSame(file: BigIntStats, other: string | number): boolean {
  try {
    const found = typeof other === 'number' ? fstatSync(other, { bigint: true }) : statOf(other);
    return found?.dev === file.dev && found.ino === file.ino;
  } catch {
    // An input that cannot be opened is for its reader to report.
    return false;
  }
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

/** Puts a fault of the file system in words. Any other error is passed on. */
function refusal(path: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  return refusalFor(path, CAUSES[codeOf(error)] ?? error.message);
}

function refusalFor(path: string, cause: string): ParetianError {
  return new ParetianError(
    'invalid-option',
    `Cannot write to "${path}": ${cause}. Try another path.`,
  );
}
