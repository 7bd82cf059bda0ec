import { rollingEstimates, rollingOptions, type RollingEstimates } from '@paretian/analysis';
import { ParetianError, resolveOptions, type Result } from '@paretian/core';
import { formatNumber, formatRolling } from '@paretian/report';
import type { Command } from 'commander';
import { inFlags } from './advice.js';
import type { Io } from './context.js';
import type { addFileJob } from './file-job.js';
import { addFlags, flagFor } from './flags.js';
import type { Job } from './job.js';
import { printNote } from './output.js';

const OWNER = 'rolling';

/**
 * Adds `--window` and `--step`, which give way to an estimator's options. The function that it
 * returns runs a job once, or on every window if they are given.
 */
export function addRollingFlags(command: Command, io: Io, files: ReturnType<typeof addFileJob>) {
  const given = addFlags(command, 'Moving windows:', { name: OWNER, options: rollingOptions });
  const flag = (option: string) => flagFor(command, option, OWNER) ?? option;
  const refusal = (message: string) => new ParetianError('invalid-option', message);

  return async (
    file: string,
    { name, usesEnds }: { name: string; usesEnds: boolean },
    job: Job<Result>,
  ): Promise<void> => {
    const { window, step } = resolveOptions(OWNER, rollingOptions, given);
    if (window === undefined) {
      if ('step' in given) throw refusal(`${flag('step')} moves a window. Add ${flag('window')}.`);
      return files.run(file, job);
    }
    if (usesEnds)
      throw refusal(
        'Windows need every value, so leave out --stream, --keep and --largest-of. A summary has no windows either.',
      );
    if (files.input.isGrouped()) {
      throw refusal(
        'Windows move over one series, not over groups. Choose one group with --where.',
      );
    }
    await files.run<RollingEstimates>(file, {
      label: job.label,
      isOrdered: true,
      leavesTailOpen: job.leavesTailOpen,
      async read(_, manner) {
        const series = await (job.read ?? files.input.read)(file, manner);
        if (series.columns?.keys) throw refusal('Windows need aligned series, not groups.');
        const { source } = series;
        return { ...series, source: { ...source, options: { ...source.options, ...given } } };
      },
      compute(series, tail, control) {
        const estimate = (part: unknown) =>
          job.compute({ ...series, [series.columns ? 'columns' : 'data']: part }, tail, {});
        const options = { estimator: { name, estimate }, window, step };
        const rolling = rollingEstimates(series.columns ?? series.data, options, control);
        tellFailures(rolling, command, io);
        return rolling;
      },
      text: (rolling, layout) => formatRolling(rolling, layout),
      csv: (rolling) => formatRolling(rolling, { format: 'csv' }),
      async page(rolling, _, options) {
        const { renderRollingReport } = await import('@paretian/report/html');
        return renderRollingReport(rolling, options);
      },
    });
  };
}

/** The run fails only if no window has an answer. */
function tellFailures({ windows }: RollingEstimates, command: Command, io: Io): void {
  const errors = windows.flatMap(({ error }) => error ?? []);
  if (errors.length === 0) return;
  if (errors.length === windows.length) {
    const message = `No window has an answer. In the first: ${inFlags(errors[0], command)}`;
    throw new ParetianError(errors[0].code, message);
  }
  const share = `${formatNumber(errors.length)} of the ${formatNumber(windows.length)} windows`;
  printNote(io, `Note: ${share} ${errors.length === 1 ? 'has' : 'have'} no answer.`);
}
