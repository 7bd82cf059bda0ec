import { fstatSync, writeFileSync, writeSync } from 'node:fs';
import type { Io, OutputStream } from './context.js';

/** The streams of this process, on which output that is cut short ends the command with code 1. */
export function processIo(): Io {
  // A limit on the size of files then fails the write, and does not kill the process.
  process.on('SIGXFSZ', () => undefined);
  return { stdout: standardOutput(), stderr: outputTo(2, () => process.exit(1)) };
}

let output: OutputStream | undefined;

export const standardOutput = (): OutputStream => (output ??= outputTo(1, fail));

function outputTo(descriptor: 1 | 2, onFailure: (error: Error) => void): OutputStream {
  // A reader such as `head` may leave before all is written, which is no fault.
  const onError = (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') onFailure(error);
  };
  const open = () => (descriptor === 1 ? process.stdout : process.stderr).on('error', onError);
  // After a plain stat of a pipe, Node stops following symbolic links to the modules that it loads.
  const target = fstatSync(descriptor, { bigint: true });
  if (!target.isFile() && !target.isCharacterDevice()) {
    return process.platform === 'win32' ? open() : pipeOutput(descriptor, open, onError);
  }
  const device = target.isFile() ? undefined : open();
  if (device?.isTTY) return device;
  return {
    // Node's own stream takes a partial write to a file for a whole one.
    write(text) {
      try {
        writeFileSync(descriptor, text);
      } catch (error) {
        onError(error as Error);
      }
    },
  };
}

/** Writes straight to a pipe while it can, since Node's stream is slower to load than a short run. */
function pipeOutput(
  descriptor: number,
  open: () => NodeJS.WriteStream,
  onError: (error: Error) => void,
): OutputStream {
  let stream: NodeJS.WriteStream | undefined;
  const asStream = () => (stream ??= open());
  return {
    asStream,
    write(text) {
      let rest = Buffer.from(text);
      try {
        while (!stream && rest.length > 0) rest = rest.subarray(writeSync(descriptor, rest));
      } catch (error) {
        // A pipe that does not block is full, and the stream knows how to wait.
        if ((error as NodeJS.ErrnoException).code === 'EAGAIN') asStream();
        else onError(error as Error);
      }
      stream?.write(rest);
    },
  };
}

/** Stops at once, so that nothing that follows, such as deleting a checkpoint, is done. */
function fail({ message }: Error): never {
  console.error(`Error: Cannot write the output: ${message}`);
  process.exit(1);
}
