import { serialize } from '@paretian/core';
import { formatMessage } from '@paretian/report';
import type { Command } from 'commander';
import { textWidth, usesColor, type Io } from './context.js';

/** Writes to standard error. A log gets each note on one line, where it can be searched. */
export function printNote({ stderr }: Io, message: string): void {
  const width = stderr.columns ? textWidth(stderr) : Infinity;
  stderr.write(`${formatMessage(message, { width })}\n`);
}

/** Adds `--json`, and returns a function that prints a value in the form that was asked for. */
export function addOutputFlags(command: Command, { stdout, stderr }: Io) {
  command.option('--json', 'Print JSON, with every digit, in place of text.');
  return (value: unknown, asText: (width: number, color: boolean) => string): void => {
    const isJson = command.opts().json === true;
    const text = isJson
      ? serialize(value, { indent: 2 })
      : asText(textWidth(stdout), usesColor(stdout));
    // On a terminal, a blank line sets the result off from the notes.
    if (stdout.columns && stderr.columns) stderr.write('\n');
    stdout.write(`${text}\n`);
  };
}
