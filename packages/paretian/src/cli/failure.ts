import { existsSync } from 'node:fs';
import { inspect } from 'node:util';
import { ParetianError } from '@paretian/core';
import { CommanderError, type Command } from 'commander';
import { inFlags } from './advice.js';
import type { Io } from './context.js';
import { Interruption } from './interrupt.js';
import { printNote } from './output.js';

const NO_ANSWER = 1;
const WRONG_CALL = 2;

/** Says what went wrong, and returns the exit code. */
export function reportFailure(error: unknown, io: Io, program: Command): number {
  const debug = program.opts().debug === true;
  const command = program.commands.find((each) => each.name() === program.args[0]) ?? program;
  if (error instanceof Interruption) return error.exitCode;
  if (error instanceof CommanderError) {
    // With no command, the help has been shown in place of a message.
    if (error.code !== 'commander.help')
      printNote(io, `Error: ${usageMessage(error, program.args[0])}`);
    return WRONG_CALL;
  }
  const isOurs = error instanceof ParetianError;
  const advice = debug ? '' : ' Add --debug to see where.';
  printNote(
    io,
    isOurs
      ? `Error: ${inFlags(error, command)}`
      : `Error: Paretian or a plugin failed unexpectedly (${String(error)}).${advice}`,
  );
  if (debug) io.stderr.write(`${inspect(error)}\n`);
  return isOurs && error.code === 'invalid-option' ? WRONG_CALL : NO_ANSWER;
}

/** Commander's message as sentences, like ours. */
function usageMessage({ code, message }: CommanderError, firstWord: string): string {
  if (code === 'commander.unknownCommand' && /\.\w+$/.test(firstWord) && existsSync(firstWord)) {
    return `Name a command before the file, as in: paretian analyze ${firstWord}.`;
  }
  const [, problem, suggestion = 'Add --help to see the usage.'] =
    /^(?:error: )?(.*?)\.?(?:\n\((Did you mean .*)\))?$/s.exec(message) ?? [message, message];
  return `${problem.charAt(0).toUpperCase()}${problem.slice(1)}. ${suggestion}`;
}
