import { randomUUID } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { ParetianError } from '@paretian/core';
import type { OutputStream } from './context.js';
import { interruptible } from './interrupt.js';
import { refusal } from './write-file.js';

/** Makes each piece only once the last is written, and stops when the reader has left. */
export async function streamToOutput(stream: OutputStream, pieces: Iterable<string>) {
  for (const piece of pieces) {
    if (!(stream instanceof Writable)) stream.write(piece);
    else if (await new Promise((resolve) => stream.write(piece, resolve))) return;
  }
}

/** A reader sees the old file or the whole new one, and Ctrl-C leaves no draft behind. */
export function streamToFile(path: string, pieces: Iterable<string>): Promise<void> {
  if (existsSync(path) && !statSync(path).isFile()) {
    const message = `Cannot write to "${path}": it is a folder or a device. Name a file.`;
    throw new ParetianError('invalid-option', message);
  }
  const draft = `${path}.${randomUUID()}.tmp`;
  return interruptible(async (signal) => {
    try {
      await writeFile(draft, pieces, { flag: 'wx', signal });
      await rename(draft, path);
    } catch (error) {
      if (existsSync(draft)) await rm(draft);
      signal.throwIfAborted();
      throw error instanceof ParetianError ? error : refusal(path, error);
    }
  });
}
