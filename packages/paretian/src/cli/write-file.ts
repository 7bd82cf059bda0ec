import { randomUUID } from 'node:crypto';
import { accessSync, constants, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { ParetianError } from '@paretian/core';

const CAUSES: Readonly<Partial<Record<string, string>>> = {
  EACCES: 'permission is denied',
  EEXIST: 'it is a file, not a folder',
  EISDIR: 'it is a folder',
  ENOENT: 'its folder does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is a file',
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

/** A reader sees the old file or the whole new one, even if the command is interrupted. */
export function writeAtomically(path: string, text: string): void {
  const draft = `${path}.${randomUUID()}.tmp`;
  try {
    writeFileSync(draft, text, { flag: 'wx' });
    renameSync(draft, path);
  } catch (error) {
    if (codeOf(error) !== 'ENOTDIR') rmSync(draft, { force: true });
    throw refusal(path, error);
  }
}

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

function refusal(path: string, error: unknown): ParetianError {
  const cause = CAUSES[codeOf(error)] ?? String(error);
  return new ParetianError(
    'invalid-option',
    `Cannot write to "${path}": ${cause}. Try another path.`,
  );
}
