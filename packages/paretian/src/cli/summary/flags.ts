import { statSync } from 'node:fs';
import { ParetianError, type OptionDeclarations } from '@paretian/core';
import { createSummary, type GroupSummary, type Summary } from '@paretian/order-stats';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { addFlags, flagFor } from '../flags.js';
import type { addInputFlags } from '../input.js';
import type { Job } from '../job.js';
import type { Source } from '../series.js';
import { checkOutputFile } from '../write-file.js';
import { readSummaryFiles, saveSummaries } from './files.js';
import { groupOf, seriesOfSummary, withOptions } from './series.js';

const SUMMARY_OPTIONS = {
  summary: {
    type: 'boolean',
    help: 'The input is a summary, from paretian sql or --save-summary. Several files, or a folder, are merged.',
    default: false,
  },
  saveSummary: { type: 'text', help: 'Also write the summary that was used, as this CSV file.' },
} as const satisfies OptionDeclarations;

const STREAM = {
  type: 'boolean',
  help: 'Read in constant memory, into a summary of exact extremes and fine bins.',
  default: false,
} as const;

const STREAMED = { stream: true };

const wrongCall = (message: string) => new ParetianError('invalid-option', message);

/**
 * Adds the flags by which a command works on a summary.
 *
 * @param ofEnds What is given of `--stream` and the flags for extremes, if the command has its own.
 */
export function addSummaryFlags(
  command: Command,
  { io, words }: Context,
  input: ReturnType<typeof addInputFlags>,
  ofEnds?: Record<string, unknown>,
) {
  const options = ofEnds ? SUMMARY_OPTIONS : { stream: STREAM, ...SUMMARY_OPTIONS };
  const own: { stream?: boolean; summary?: boolean; saveSummary?: string } = addFlags(
    command,
    'Large data:',
    { name: 'data', options },
  );
  const flag = (option: string) => flagFor(command, option, 'data') ?? option;
  if (words.includes(flag('summary'))) command.allowExcessArguments();
  const filesOf = () => command.args.slice(command.registeredArguments.length - 1);
  const save = (summaries: readonly GroupSummary[]) =>
    saveSummaries(own.saveSummary, summaries, io);
  let streamed: { summary: Summary; source?: Source } | undefined;

  function check(isStreamed: boolean, ordered: string | undefined): void {
    if (own.summary) {
      const other = Object.entries({ stream: isStreamed, ...ofEnds }).find(([, given]) => given);
      const rival = input.readingFlag() ?? (other && flag(other[0]));
      if (rival) {
        const remedy = 'Choose the column, the rows and the groups where the summary is made.';
        throw wrongCall(`${rival} applies to rows, and ${flag('summary')} has none. ${remedy}`);
      }
    }
    if (ordered) {
      const cause = flag(own.summary ? 'summary' : 'stream');
      const remedy = own.summary ? 'Give it the rows themselves.' : `Leave out ${cause}.`;
      throw wrongCall(
        `${ordered} needs every value in its order, which ${cause} does not keep. ${remedy}`,
      );
    }
    const { html } = command.opts<{ html?: unknown }>();
    for (const file of filesOf()) {
      if (own.saveSummary !== undefined) checkOutputFile(own.saveSummary, file);
      if (own.summary && typeof html === 'string') checkOutputFile(html, file);
    }
  }

  async function streamOne(file: string) {
    if (!streamed?.source) {
      streamed = { summary: createSummary() };
      await settle((await input.read(file, { into: streamed.summary })).source);
    }
    const { summary, source } = streamed as Required<typeof streamed>;
    return seriesOfSummary(summary, withOptions(source, STREAMED));
  }

  async function streamGroups(file: string) {
    const summaries = new Map<string, Summary>();
    function summaryOf(key: string): Summary {
      const summary = summaries.get(key) ?? createSummary();
      summaries.set(key, summary);
      return summary;
    }
    const { by, source, groups } = await input.streamGroups(file, summaryOf);
    const read = groups.filter(({ isRead }) => isRead);
    await save(read.map(({ key }) => ({ key, summary: summaryOf(key) })));
    return {
      by,
      source: withOptions(source, STREAMED),
      groups: groups.map((group) =>
        groupOf(group.key, summaryOf(group.key), () => withOptions(group.source(), STREAMED)),
      ),
    };
  }

  async function settle(source: Source): Promise<void> {
    if (!streamed) return;
    streamed.source = source;
    await save([{ summary: streamed.summary }]);
  }

  return {
    /**
     * How a job reads its summaries; nothing unless the flags ask for them.
     *
     * @param ordered What needs the order of the rows, if anything does.
     */
    reading(ordered?: string): Pick<Job<unknown>, 'readSummaries' | 'mayHoldGroups'> | undefined {
      const isStreamed = Boolean((ofEnds ?? own).stream);
      if (!isStreamed && !own.summary) {
        if (own.saveSummary === undefined) return undefined;
        throw wrongCall(`${flag('saveSummary')} goes with ${flag('stream')}. Add it.`);
      }
      check(isStreamed, ordered);
      if (isStreamed) return { readSummaries: input.isGrouped() ? streamGroups : streamOne };
      return { mayHoldGroups: true, readSummaries: () => readSummaryFiles(filesOf(), save, io) };
    },
    /**
     * A summary to fill while the extremes are streamed: if it is to be saved, or may be needed of
     * an input that cannot be read again.
     */
    companion(file: string, mayBeNeeded: boolean): Summary | undefined {
      if (!ofEnds?.stream) return undefined;
      if (own.saveSummary === undefined && !(mayBeNeeded && isPipe(file))) return undefined;
      return (streamed = { summary: createSummary() }).summary;
    },
    /** Says that the companion is full. */
    settle,
  };
}

function isPipe(file: string): boolean {
  try {
    const found = file === '-' ? undefined : statSync(file);
    return !(found && (found.isFile() || found.isDirectory()));
  } catch {
    // The reader says why it cannot be opened.
    return false;
  }
}
