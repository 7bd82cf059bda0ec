import { fstatSync, writeFileSync } from 'node:fs';
import type { Io, OutputStream } from './context.js';

/** The streams of this process, on which output that is cut short ends the command with code 1. */
export function processIo(): Io {
  // A limit on the size of files then fails the write, and does not kill the process.
  process.on('SIGXFSZ', () => undefined);
  // A reader such as `head` may leave before all is written, which is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') fail(error);
  });
  process.stderr.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(1);
  });
  return { stdout: standardOutput(), stderr: process.stderr };
}

/** Node's own stream takes a partial write to a file for a whole one. */
export function standardOutput(): OutputStream {
  // After a plain stat of a pipe, Node stops following symbolic links to the modules that it loads.
  const target = fstatSync(1, { bigint: true });
  if (process.stdout.isTTY || !(target.isFile() || target.isCharacterDevice())) {
    return process.stdout;
  }
  return {
    write(text) {
      try {
        writeFileSync(1, text);
      } catch (error) {
        fail(error as Error);
      }
    },
  };
}

/** Stops at once, so that nothing that follows, such as deleting a checkpoint, is done. */
function fail({ message }: Error): never {
  console.error(`Error: Cannot write the output: ${message}`);
  process.exit(1);
}
