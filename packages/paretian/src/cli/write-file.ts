import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  fstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type BigIntStats,
} from 'node:fs';
import { ParetianError } from '@paretian/core';

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  EACCES: 'permission is denied',
  EEXIST: 'it is a file, not a folder',
  EISDIR: 'it is a folder',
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

/**
 * Refuses a path that cannot be written, or that leads to the input, which is `-` for standard
 * input. Returns the path with its links followed, so that a link is kept.
 */
export function checkOutputFile(path: string, input: string): string {
  if (path === '' || path === '-') throw refusalFor(path, 'it must be the name of a file');
  try {
    const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing?.isDirectory()) throw refusalFor(path, 'it is a folder');
    if (existing && isInput(existing, input)) throw refusalFor(path, 'it is the input file');
    if (existing && !existing.isFile()) throw refusalFor(path, 'it is not an ordinary file');
    if (existing) accessSync(path, constants.W_OK);
    const target = existing ? realpathSync(path) : path;
    const draft = draftOf(target);
    writeFileSync(draft, '', { flag: 'wx' });
    rmSync(draft);
    return target;
  } catch (error) {
    throw error instanceof ParetianError ? error : refusal(path, error);
  }
}

function isInput(output: BigIntStats, input: string): boolean {
  try {
    const { dev, ino } =
      input === '-' ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
    return dev === output.dev && ino === output.ino;
  } catch {
    // An input that cannot be opened is for its reader to report.
    return false;
  }
}

const draftOf = (path: string) => `${path}.${randomUUID()}.tmp`;

/** A reader sees the old file or the whole new one, even if the command is interrupted. */
export function writeAtomically(path: string, text: string): void {
  const draft = draftOf(path);
  try {
    writeFileSync(draft, text, { flag: 'wx' });
    renameSync(draft, path);
  } catch (error) {
    if (codeOf(error) !== 'ENOTDIR') rmSync(draft, { force: true });
    throw refusal(path, error);
  }
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

export function refusal(path: string, error: unknown): ParetianError {
  return refusalFor(path, CAUSES[codeOf(error)] ?? String(error));
}

function refusalFor(path: string, cause: string): ParetianError {
  return new ParetianError(
    'invalid-option',
    `Cannot write to "${path}": ${cause}. Try another path.`,
  );
}
