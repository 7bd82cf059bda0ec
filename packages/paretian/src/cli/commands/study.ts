import { accessSync, constants, rmSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ParetianError, resolveOptions, serialize } from '@paretian/core';
import { formatStudy } from '@paretian/report';
import type { Study, StudyResult } from '@paretian/study';
import type { Command } from 'commander';
import { runStudyOnWorkers, type StudyWorkerOptions } from '../../node/index.js';
import { textWidth, usesColor, type Context, type Io } from '../context.js';
import { addFlags } from '../flags.js';
import { interruptible } from '../interrupt.js';
import { printNote } from '../output.js';
import { percentDone, progressLine } from '../progress.js';
import { readStudy } from '../study-file.js';
import { checkOutputFile, prepareFolder, writeOutputFile } from '../write-file.js';

const INSTALLED_RUNNER = new URL('../../../dist/node/run-on-workers.js', import.meta.url);

const OPTIONS = {
  format: {
    type: 'choice',
    help: 'What to print.',
    choices: ['table', 'csv', 'markdown', 'json'],
    default: 'table',
  },
  json: { type: 'boolean', help: 'The same as --format json.', default: false },
  out: { type: 'text', help: 'Write to this file in place of standard output.' },
  workers: {
    type: 'integer',
    help: 'How many threads to use. By default, one a core.',
    min: 1,
    max: 256,
  },
  timeout: {
    type: 'number',
    help: 'Stop if one sample takes more seconds than this.',
    min: 1,
    default: 600,
  },
  checkpoint: {
    type: 'text',
    help: 'Keep finished work in this file. By default it is in FILE.checkpoint until the study ends.',
  },
  resumeAnyway: {
    type: 'boolean',
    help: 'Use the checkpoint although a plugin or Paretian has changed.',
    default: false,
  },
} as const;

const EXAMPLES = `
A study file:
  { "laws": [{ "name": "stable", "parameters": { "alpha": 1.5 } }],
    "sizes": [500, 3000], "estimators": ["hill", "moment"],
    "replications": 1000 }

Examples:
  paretian study study.json
  paretian study study.json --format csv --out results.csv
  paretian study study.json --plugin ./mine.mjs --workers 4

Ctrl-C keeps what is done, and the same command then resumes.`;

export function configure(command: Command, { io, plugins }: Context): Promise<void> {
  command.argument('<file>', 'A study as JSON, or - for standard input.');
  const given = addFlags(command, 'Options:', { name: 'study', options: OPTIONS });
  command.option('--no-checkpoint', 'Keep nothing on disk.');

  command.addHelpText('after', EXAMPLES).action(async (file: string) => {
    const { format: named, json, out, ...settings } = resolveOptions('study', OPTIONS, given);
    const format = json ? 'json' : named;
    if (given.format !== undefined && named !== format) {
      throw new ParetianError('invalid-option', `Give --json or --format ${named}, not both.`);
    }
    const study = await readStudy(file);
    const isSaved = command.opts().checkpoint !== false;
    const temporary = isSaved && !settings.checkpoint ? checkpointBeside(file, io) : undefined;
    const checkpoint = isSaved ? (settings.checkpoint ?? temporary) : undefined;
    if (out !== undefined) checkOutput(out, [file, checkpoint, ...plugins]);

    const options = { ...settings, checkpoint, modules: plugins, folder: dirname(file) };
    const result = await run(study, options, io);
    const layout = {
      width: textWidth(io.stdout),
      color: out === undefined && usesColor(io.stdout),
    };
    const text =
      format === 'json'
        ? serialize(result, { indent: 2 }).replace(UNSAFE_IN_JSON, escapeCharacter)
        : formatStudy(result, { format, ...(format === 'table' && layout) });
    if (out === undefined) io.stdout.write(`${text}\n`);
    else await writeOutputFile(out, `${text}\n`);
    if (temporary) rmSync(temporary, { force: true });
  });
  return Promise.resolve();
}

/** What JSON leaves unescaped, but a terminal obeys. */
const UNSAFE_IN_JSON = /[\u007f-\u009f\p{Bidi_Control}]/gu;
const escapeCharacter = (character: string) =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

function checkpointBeside(file: string, io: Io): string | undefined {
  if (file === '-') return undefined;
  try {
    accessSync(dirname(file), constants.W_OK);
    if (statSync(file).isFile()) return `${file}.checkpoint`;
  } catch {
    // A study in a read-only folder can still be run.
  }
  printNote(
    io,
    'Note: Finished work cannot be kept beside the study. To keep it, add --checkpoint.',
  );
  return undefined;
}

/** A wrong path is refused before minutes are spent. */
function checkOutput(out: string, inUse: readonly (string | undefined)[]): void {
  if (inUse.some((path) => path !== undefined && resolve(path) === resolve(out))) {
    throw new ParetianError(
      'invalid-option',
      `The study itself uses "${out}". Give --out another file.`,
    );
  }
  prepareFolder(dirname(out));
  for (const path of inUse) checkOutputFile(out, path);
}

/** The plugins of a study file import the installed modules, so those run it and not a bundle. */
async function runnerFor(study: unknown): Promise<typeof runStudyOnWorkers> {
  if (!('plugins' in Object(study))) return runStudyOnWorkers;
  const installed = (await import(INSTALLED_RUNNER.href)) as Record<
    string,
    typeof runStudyOnWorkers
  >;
  return installed.runStudyOnWorkers;
}

async function run(study: Study, options: StudyWorkerOptions, io: Io): Promise<StudyResult> {
  const { checkpoint } = options;
  // What a thread prints goes through Node's streams, whose errors must be heard.
  for (const output of [io.stdout, io.stderr]) output.asStream?.();
  let line = progressLine(io.stderr, 'Study');
  let latest = { done: 0, total: 1 };
  const onResume = ({ done, total }: typeof latest) => {
    line.clear();
    printNote(io, `Resuming from "${checkpoint ?? ''}", with ${percentDone(done, total)} done.`);
    line = progressLine(io.stderr, 'Study');
  };
  const onProgress = (progress: typeof latest) => {
    latest = progress;
    line.update(progress);
  };
  try {
    const runStudy = await runnerFor(study);
    return await interruptible((signal) =>
      runStudy(study, { ...options, onResume }, { signal, onProgress }),
    );
  } catch (error) {
    line.clear();
    if (checkpoint !== undefined && latest.done > 0) {
      const share = percentDone(latest.done, latest.total);
      printNote(
        io,
        `Stopped at ${share}, which is kept in "${checkpoint}". Run the same command to resume.`,
      );
    }
    throw error;
  } finally {
    line.clear();
  }
}
