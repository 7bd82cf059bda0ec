import { CommanderError } from 'commander';
import type { Io } from './context.js';
import { createProgram } from './program.js';

/** Runs the command on its arguments, and returns the exit code. */
export async function main(argv: readonly string[], io: Io): Promise<number> {
  const program = createProgram(io);
  // The help command of commander would show a subcommand before its flags are loaded.
  const words = argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv;
  try {
    await program.parseAsync(words, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    const { reportFailure } = await import('./failure.js');
    return reportFailure(error, io, program);
  }
}
