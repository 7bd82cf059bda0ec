import { basename, resolve } from 'node:path';
import { ParetianError, type Warning } from '@paretian/core';
import { readFileSummaries } from '@paretian/data/node';
import { formatSummaries, type GroupSummary, type Summary } from '@paretian/order-stats';
import { formatNumber } from '@paretian/report';
import type { Io } from '../context.js';
import type { GroupedSeries } from '../input/groups.js';
import { printNote } from '../output.js';
import { originOf, type Series, type Source } from '../series.js';
import { writeOutputFile } from '../write-file.js';
import { groupOf, seriesOfSummary } from './series.js';

const MOST_FILES_NAMED = 3;

export async function saveSummaries(
  path: string | undefined,
  summaries: readonly GroupSummary[],
  io: Io,
): Promise<void> {
  if (path === undefined) return;
  await writeOutputFile(path, formatSummaries(summaries));
  printNote(io, `Wrote the summary to ${path}.`);
}

/** Merges the summaries in some files, group by group, and hands them to `save`. */
export async function readSummaryFiles(
  files: readonly string[],
  save: (summaries: readonly GroupSummary[]) => Promise<void>,
  io: Io,
): Promise<Series | GroupedSeries> {
  const groups = await merged(files);
  const names = files.map((file) => basename(file));
  const name = names.length > MOST_FILES_NAMED ? `${names.length} files` : names.join(', ');
  const summaries = groups.map(({ summary }) => summary);
  const source = sourceOf(name, summaries);
  const { rowsUsed, rowsSkipped, warnings } = source;
  const counts = `${formatNumber(rowsUsed)} values used, ${formatNumber(rowsSkipped)} left out`;
  printNote(io, `Read ${originOf(source)}: ${counts}.`);
  for (const { message } of warnings) printNote(io, `Note: ${message}`);
  if (groups.length === 0) throw new ParetianError('invalid-data', 'The summary has no groups.');
  await save(groups);
  if (groups[0].key === undefined) return seriesOfSummary(summaries[0], source);
  return {
    by: 'group',
    source,
    groups: groups.map(({ key = '', summary }) =>
      groupOf(key, summary, () => sourceOf(name, [summary])),
    ),
  };
}

async function merged(files: readonly string[]): Promise<GroupSummary[]> {
  const twice = files.find(
    (file, i) => files.findIndex((one) => resolve(one) === resolve(file)) < i,
  );
  if (twice) {
    const message = `"${twice}" is given twice, and its values would count twice.`;
    throw new ParetianError('invalid-option', message);
  }
  const byKey = new Map<string | undefined, Summary>();
  for (const file of files) {
    const groups = await readFileSummaries(file).catch((cause: unknown) => {
      if (!(cause instanceof ParetianError) || files.length === 1) throw cause;
      throw new ParetianError(cause.code, `In "${file}": ${cause.message}`, { cause });
    });
    for (const { key, summary } of groups)
      byKey.set(key, byKey.get(key)?.merge(summary) ?? summary);
    if (byKey.has(undefined) && byKey.size > 1) {
      const message = `Summaries by group cannot be merged with one that has no groups, as "${file}" would be.`;
      throw new ParetianError('invalid-data', message);
    }
  }
  return [...byKey].map(([key, summary]) => ({ key, summary }));
}

function sourceOf(file: string, summaries: readonly Summary[]): Source {
  const total = (countOf: (summary: Summary) => number) =>
    summaries.reduce((sum, summary) => sum + countOf(summary), 0);
  const kinds = Object.entries({
    NULL: total(({ leftOut }) => leftOut.missing),
    NaN: total(({ leftOut }) => leftOut.nan),
    infinite: total(({ leftOut }) => leftOut.infinite),
  }).filter(([, count]) => count > 0);
  const listed = kinds.map(([kind, count]) => `${formatNumber(count)} ${kind}`).join(', ');
  const warning: Warning = {
    code: 'left-out',
    message: `The summary counts values that it leaves out: ${listed}.`,
  };
  return {
    file,
    column: '',
    rowsUsed: total(({ n }) => n),
    rowsSkipped: kinds.reduce((sum, [, count]) => sum + count, 0),
    transform: 'none',
    options: { summary: true },
    warnings: kinds.length > 0 ? [warning] : [],
  };
}
