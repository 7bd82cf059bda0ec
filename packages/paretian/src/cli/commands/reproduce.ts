import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { registry } from '@paretian/analysis';
import { resolveOptions, type Control } from '@paretian/core';
import {
  formatFindings,
  paperNames,
  reproducePaper,
  type Findings,
  type NamedFigure,
} from '@paretian/reproduce';
import { runStudy, type Study } from '@paretian/study';
import type { Command } from 'commander';
import { runStudyOnWorkers } from '../../node/index.js';
import { textWidth, type Context, type Io } from '../context.js';
import { addFlags } from '../flags.js';
import { addOutputFlags, printNote } from '../output.js';
import { progressLine, type ProgressLine } from '../progress.js';
import { unknownName } from '../unknown-name.js';
import { prepareFolder, writeOutputFile } from '../write-file.js';

const OPTIONS = {
  full: { type: 'boolean', help: "Use the papers' replication counts.", default: false },
  scale: {
    type: 'number',
    help: 'Multiply the replication counts by this.',
    default: 1,
    min: 0.001,
    max: 100,
  },
  out: { type: 'text', help: 'The folder for the figures.', default: 'reproductions' },
  workers: {
    type: 'integer',
    help: 'How many threads to use. By default, one a core.',
    min: 1,
    max: 256,
  },
} as const;

type Settings = ReturnType<typeof resolveOptions<typeof OPTIONS>>;

const EXAMPLES = `
Examples:
  paretian reproduce
  paretian reproduce dumouchel --full --out figures
  paretian reproduce mittnik-rachev --scale 0.1 --json`;

export function configure(command: Command, { io }: Context): Promise<void> {
  command.argument('[paper]', `One of ${paperNames.join(', ')}. By default, all.`);
  const given = addFlags(command, 'Options:', { name: 'reproduce', options: OPTIONS });
  const print = addOutputFlags(command, io);

  command.addHelpText('after', EXAMPLES).action(async (wanted: string | undefined) => {
    // A wrong call is refused before minutes are spent.
    const names = namesFor(wanted);
    const settings = resolveOptions('reproduce', OPTIONS, given);
    prepareFolder(settings.out);
    const isJson = command.opts().json === true;

    const papers = [];
    for (const name of names) {
      const findings = await run(name, settings, io);
      // Text is printed paper by paper, so that an interrupted run has shown what it has.
      const gap = papers.length > 0 ? '\n\n' : '';
      if (!isJson)
        io.stdout.write(`${gap}${formatFindings(findings, { width: textWidth(io.stdout) })}\n`);
      const saved = [];
      for (const figure of findings.figures)
        saved.push(await save(figure, join(settings.out, name), io));
      papers.push({ ...findings, figures: saved });
    }
    const { full, scale } = settings;
    if (isJson) print({ schemaVersion: 1, full, scale, papers }, () => '');
  });
  return Promise.resolve();
}

function namesFor(wanted: string | undefined): readonly string[] {
  if (wanted === undefined) return paperNames;
  if (paperNames.includes(wanted)) return [wanted];
  throw unknownName('paper', wanted, paperNames);
}

async function run(name: string, settings: Settings, io: Io): Promise<Findings> {
  let step = '';
  let line: ProgressLine = progressLine(io.stderr, name);
  function begin(next: string): void {
    line.clear();
    step = next;
    line = progressLine(io.stderr, step ? `${name}, ${step}` : name);
  }
  try {
    return await reproducePaper(name, {
      full: settings.full,
      scale: settings.scale,
      progress(next, done = 0, total = 1) {
        if (next !== step) begin(next);
        line.update({ done, total });
      },
      runStudy(study) {
        begin(step);
        return runAnywhere(study, settings, { onProgress: line.update });
      },
    });
  } finally {
    line.clear();
  }
}

function runAnywhere(
  study: Study,
  { workers = availableParallelism() }: Settings,
  control: Control,
) {
  return workers > 1 && !holdsCode(study)
    ? runStudyOnWorkers(study, { workers }, control)
    : runStudy(study, { registry }, control);
}

/** Code cannot be sent to a thread. */
function holdsCode(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'function';
  return Object.values(value).some(holdsCode);
}

async function save(figure: NamedFigure, prefix: string, io: Io) {
  const { drawFigure } = await import('@paretian/report/charts');
  const file = `${prefix}-${figure.name}.svg`;
  await writeOutputFile(file, await drawFigure(figure));
  printNote(io, `Wrote ${file}`);
  return { ...figure, file };
}
