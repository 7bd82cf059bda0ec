import { ParetianError } from '@paretian/core';
import type { Command } from 'commander';
import { withFlags } from './advice.js';
import { runGroups } from './by-group.js';
import type { Context } from './context.js';
import { addFlags, flagFor } from './flags.js';
import { prepareReport } from './html-flag.js';
import { addInputFlags } from './input.js';
import type { GroupedSeries } from './input/groups.js';
import { impliedTail } from './input/tell.js';
import type { Job } from './job.js';
import { addOutputFlags } from './output.js';
import { atPlaces } from './places.js';
import { withProgressBar } from './progress.js';
import { titleOf, type Series } from './series.js';

const OUTPUT_OPTIONS = {
  csv: {
    type: 'boolean',
    help: 'With --by or windows: print CSV, with every digit, in place of text.',
    default: false,
  },
  html: { type: 'text', help: 'Also write a report with charts, as this HTML file.' },
} as const;

/**
 * Gives a subcommand its file, the flags that choose and group the rows, and those of its output.
 * Call it after an estimator's flags are added, so that they keep their names.
 */
export function addFileJob(command: Command, { io, words }: Context) {
  const input = addInputFlags(command, io);
  const print = addOutputFlags(command, io);
  const output: { csv?: boolean; html?: string } = addFlags(command, 'Options:', {
    name: 'output',
    options: OUTPUT_OPTIONS,
  });

  function checkFlags(
    hasPage: boolean,
    hasCsv: boolean,
    isAlone: boolean,
    isSummary = false,
  ): void {
    const [by, csv, html] = [
      flagFor(command, 'by', 'data'),
      flagFor(command, 'csv', 'output'),
      flagFor(command, 'html', 'output'),
    ];
    const grouping = isSummary ? 'Make the summary by group' : `Add ${by}`;
    const fault = [
      output.csv && command.opts().json === true && `Give --json or ${csv}, not both.`,
      output.csv &&
        isAlone &&
        !hasCsv &&
        `${csv} prints one row a group. ${grouping}, or use --json.`,
      output.html !== undefined &&
        isAlone &&
        !hasPage &&
        `Here ${html} compares groups. ${grouping}, or use paretian analyze for a report on one series.`,
    ].find(Boolean);
    if (fault) throw new ParetianError('invalid-option', fault);
  }

  async function run<Value extends object>(file: string, job: Job<Value>): Promise<void> {
    const { label, page, csv, summarize, isOrdered } = job;
    const check = (isAlone: boolean) => {
      checkFlags(page !== undefined, csv !== undefined, isAlone, job.mayHoldGroups);
    };
    check(!input.isGrouped() && !job.mayHoldGroups);
    const report = prepareReport(output.html, file, command, { io, words });
    const summarized = await job.readSummaries?.(file);
    const isAlone = summarized ? !('groups' in summarized) : !input.isGrouped();
    check(isAlone);
    if (summarize && !isAlone) {
      const format = command.opts().json === true ? 'json' : output.csv ? 'csv' : 'table';
      const groups =
        (summarized as GroupedSeries | undefined) ?? (await input.readGroups(file, { isOrdered }));
      return runGroups(groups, { ...job, summarize }, { command, io, format, report });
    }

    const series =
      (summarized as Series | undefined) ?? (await (job.read ?? input.read)(file, { isOrdered }));
    const { source, places } = series;
    const tail = job.leavesTailOpen
      ? impliedTail(source, Object.values(series.columns?.columns ?? [series.values]), io)
      : undefined;
    const result = await withProgressBar(io.stderr, label, (control) =>
      atPlaces(places, () => job.compute(series, tail, control)),
    );
    const shown = () => withFlags(result, command, { places });
    // The file comes first, since a closed pipe ends the command.
    if (page) await report?.(source, (options) => page(shown(), series, options));
    print({ ...result, source }, (width, color) =>
      output.csv && csv
        ? csv(shown())
        : job.text(shown(), { title: titleOf(source), width, color }),
    );
  }
  return { input, run };
}
