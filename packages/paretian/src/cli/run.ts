import { main } from './main.js';
import { processIo } from './process-io.js';

/** Runs the command on the streams of this process, and returns the exit code. */
export function run(argv: readonly string[]): Promise<number> {
  return main(argv, processIo());
}
