import { basename } from 'node:path';
import type { Analysis } from '@paretian/analysis';
import type { Registry } from '@paretian/core';
import type { Command } from 'commander';
import type { Io } from './context.js';
import type { Series } from './input.js';
import { printNote } from './output.js';
import { checkOutputFile, writeAtomically } from './write-file.js';

type WriteReport = (series: Series, analysis: Analysis, registry: Registry) => Promise<void>;

/**
 * Adds `--html`. The function that it returns checks the path before any long work, and gives the
 * writer of the report, if one was asked for.
 */
export function addHtmlFlag(command: Command, io: Io, words: readonly string[]) {
  command.option('--html <file>', 'Also write a report with charts, as one HTML file.');
  return (input: string): WriteReport | undefined => {
    const { html: path } = command.opts<{ html?: string }>();
    if (path === undefined) return undefined;
    const target = checkOutputFile(path, input);

    // A report is handed on, so it does not tell the folders of its author.
    const shortened = new Map([
      [input, basename(input)],
      [path, basename(path)],
      [`--html=${path}`, `--html=${basename(path)}`],
    ]);
    const line = ['paretian', command.name(), ...words.map((word) => shortened.get(word) ?? word)];

    return async ({ values, title, source }, analysis, registry) => {
      const { renderHtmlReport } = await import('@paretian/report/html');
      const options = {
        title,
        source,
        registry,
        command: line,
        version: command.parent?.version(),
      };
      writeAtomically(target, await renderHtmlReport(values, analysis, options));
      printNote(io, `Wrote the report to ${path}.`);
    };
  };
}
