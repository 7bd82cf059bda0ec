import { runByGroup, type GroupResult } from '@paretian/analysis';
import { ParetianError, serialize } from '@paretian/core';
import { formatGroups, formatNumber, type ResultSummary } from '@paretian/report';
import type { Command } from 'commander';
import { withFlags } from './advice.js';
import { textWidth, usesColor, type Io } from './context.js';
import type { WriteReport } from './html-flag.js';
import type { GroupedSeries } from './input/groups.js';
import { impliedTail } from './input/tell.js';
import type { Job } from './job.js';
import { printNote } from './output.js';
import { atPlaces } from './places.js';
import { withProgressBar } from './progress.js';
import { titleOf } from './series.js';

interface Outlet {
  readonly command: Command;
  readonly io: Io;
  readonly format: 'table' | 'csv' | 'json';
  readonly report?: WriteReport;
}

/** Runs a job on each group. Only a group's row and its printed form outlive its turn. */
export async function runGroups<Value extends object>(
  { by, groups, source }: GroupedSeries,
  job: Job<Value> & Required<Pick<Job<Value>, 'summarize'>>,
  { command, io, format, report }: Outlet,
): Promise<void> {
  const columns = groups.map(({ values }) => values);
  const tail = job.leavesTailOpen ? impliedTail(source, columns, io) : undefined;
  const layout = { width: textWidth(io.stdout), color: usesColor(io.stdout) };
  const rows: GroupResult<ResultSummary>[] = [];
  const held: string[] = [];
  // A report is written first, since a closed pipe ends the command. A bar must not meet the JSON.
  const isHeld = format !== 'json' || report !== undefined || io.stdout.isTTY === true;
  const write = (text: string) => (isHeld ? held.push(text) : io.stdout.write(text));

  function runOne(group: GroupedSeries['groups'][number]): void {
    const { key } = group;
    const [{ result: done, error }] = runByGroup({ by, groups: [group] }, () => {
      const series = group.series();
      return { ...series, result: atPlaces(series.places, () => job.compute(series, tail, {})) };
    }).groups;
    if (format === 'json') {
      const entry = { key, result: done?.result, error, source: done?.source };
      write(`${rows.length > 0 ? ',' : ''}\n    ${indented(entry, '    ')}`);
    }
    if (!done) return void rows.push({ key, error: withFlags(error, command) });
    const shown = withFlags(done.result, command, { places: done.places });
    const summary = job.summarize(shown);
    rows.push({
      key,
      result: { ...summary, warnings: [...done.source.warnings, ...summary.warnings] },
    });
    if (format === 'table' && job.details) {
      write(`\n\n${job.text(shown, { ...layout, title: `${by} ${key}` })}\n`);
    }
  }

  if (format === 'json') write(`{\n  "by": ${serialize(by)},\n  "groups": [`);
  await withProgressBar(io.stderr, job.label, ({ onProgress }) => {
    for (const group of groups) {
      onProgress?.({ done: rows.length, total: groups.length });
      runOne(group);
    }
  });
  if (format === 'json') write(`\n  ],\n  "source": ${indented(source, '  ')}\n}\n`);

  await report?.(source, async (options) => {
    const { renderGroupsReport } = await import('@paretian/report/html');
    return renderGroupsReport({ by, groups: rows }, options);
  });
  if (format !== 'json') {
    const options = { ...layout, title: titleOf(source), format };
    io.stdout.write(`${formatGroups({ by, groups: rows }, options)}\n`);
  }
  for (const text of held) io.stdout.write(text);
  tellFailures(rows, io);
}

const indented = (value: unknown, margin: string) =>
  serialize(value, { indent: 2 }).replaceAll('\n', `\n${margin}`);

/** The run fails only if no group has an answer. */
function tellFailures(rows: readonly GroupResult<unknown>[], io: Io): void {
  const failures = rows.flatMap(({ key, error }) => (error ? [{ key, ...error }] : []));
  if (failures.length === 0) return;
  const [{ key, code, message }] = failures;
  if (failures.length === rows.length) {
    throw new ParetianError(code, `No group has an answer. The first is "${key}": ${message}`);
  }
  const share = `${formatNumber(failures.length)} of the ${formatNumber(rows.length)} groups`;
  printNote(io, `Note: ${share} ${failures.length === 1 ? 'has' : 'have'} no answer.`);
}
