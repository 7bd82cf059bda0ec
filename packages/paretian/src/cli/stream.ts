import { Writable } from 'node:stream';
import type { OutputStream } from './context.js';

/** Makes each piece only once the last is written, and stops when the reader has left. */
export async function streamToOutput(output: OutputStream, pieces: Iterable<string>) {
  const stream = output.asStream?.() ?? output;
  for (const piece of pieces) {
    if (!(stream instanceof Writable)) stream.write(piece);
    else if (await new Promise((resolve) => stream.write(piece, resolve))) return;
  }
}
