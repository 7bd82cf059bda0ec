import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { HtmlReportOptions } from '@paretian/report/html';
import type { Command } from 'commander';
import type { Context } from './context.js';
import { printNote } from './output.js';
import { titleOf, type Source } from './series.js';
import { checkOutputFile, writeOutputFile } from './write-file.js';

export type WriteReport = (
  source: Source,
  render: (options: HtmlReportOptions) => Promise<string>,
) => Promise<void>;

/** Checks the path of `--html` before any long work, and gives the writer of the report. */
export function prepareReport(
  path: string | undefined,
  input: string,
  command: Command,
  { io, words }: Omit<Context, 'plugins'>,
): WriteReport | undefined {
  if (path === undefined) return undefined;
  checkOutputFile(path, input);

  // A report is handed on, so it does not tell the folders of its author.
  const shortened = new Map([
    [input, basename(input)],
    [path, basename(path)],
    [`--html=${path}`, `--html=${basename(path)}`],
  ]);
  const { portfolio } = command.opts<{ portfolio?: string }>();
  if (portfolio !== undefined && existsSync(portfolio)) {
    checkOutputFile(path, portfolio);
    shortened.set(portfolio, basename(portfolio));
    shortened.set(`--portfolio=${portfolio}`, `--portfolio=${basename(portfolio)}`);
  }
  const line = ['paretian', command.name(), ...words.map((word) => shortened.get(word) ?? word)];

  return async (source, render) => {
    const version = command.parent?.version();
    await writeOutputFile(
      path,
      await render({ title: titleOf(source), source, command: line, version }),
    );
    printNote(io, `Wrote the report to ${path}.`);
  };
}
